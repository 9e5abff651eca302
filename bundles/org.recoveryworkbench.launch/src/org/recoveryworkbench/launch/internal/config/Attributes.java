package org.recoveryworkbench.launch.internal.config;

import java.util.List;
import org.recoveryworkbench.engine.internal.boot.PowerOn;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.launch.internal.WorkspacePaths;

/** The attributes of a Recovery Install configuration. Their names and defaults never change. */
public final class Attributes {
  /** The newest format that this version reads, and the one that it writes. */
  public static final int CURRENT_FORMAT = 1;

  public static final NumberAttribute FORMAT =
      NumberAttribute.of("format", "The configuration's format", 1, Integer.MAX_VALUE);

  /** A device folder, as {@link WorkspacePaths} stores it. */
  public static final Attribute<String> DEVICE = Attribute.text("device");

  public static final Attribute<LaunchAction> ACTION =
      Attribute.choice("action", LaunchAction.INSTALL);

  /** A zip or a package folder, as {@link WorkspacePaths} stores it. */
  public static final Attribute<String> PACKAGE = Attribute.text("package");

  public static final Attribute<Action.Placement> PLACEMENT =
      Attribute.choice("placement", Action.Placement.HOST);
  public static final Attribute<Boolean> KEEP_CHANGES = Attribute.flag("keepChanges", false);
  public static final Attribute<Boolean> VERIFY = Attribute.flag("verify", true);
  public static final Attribute<List<String>> RECOVERY_ARGUMENTS =
      Attribute.lines("recoveryArguments");

  /** Whether recovery waits at its menu for keys, where it would otherwise end the run. */
  public static final Attribute<Boolean> INTERACTIVE = Attribute.flag("interactive", false);

  public static final NumberAttribute SIDELOAD_PORT =
      NumberAttribute.of("sideloadPort", "The sideload port", 1, 65535);
  public static final Attribute<Boolean> COMPATIBLE = Attribute.flag("compatible", true);

  /** An updater such as "7.1" or "10-custom", or nothing to have the package decide. */
  public static final Attribute<String> UPDATER = Attribute.text("updater");

  public static final NumberAttribute BATTERY =
      NumberAttribute.of("battery", "The battery level", 0, 100);
  public static final Attribute<Boolean> CHARGING = Attribute.flag("charging", false);
  public static final Attribute<Boolean> HOLD_VOLUME_UP = Attribute.flag("holdVolumeUp", false);
  public static final Attribute<Boolean> HOLD_VOLUME_DOWN = Attribute.flag("holdVolumeDown", false);
  public static final Attribute<PowerOn.RebootMode> REBOOT_MODE =
      Attribute.choice("rebootMode", PowerOn.RebootMode.NORMAL);
  public static final Attribute<String> BOOT_REASON = Attribute.text("bootReason");

  public static final NumberAttribute POWER_CUT_AT =
      NumberAttribute.of("powerCutAt", "The write at which power is cut", 1, Long.MAX_VALUE);
  public static final Attribute<Boolean> POWER_RETURNS = Attribute.flag("powerReturns", false);
  public static final Attribute<String> IO_ERROR_PARTITION = Attribute.text("ioErrorPartition");
  public static final NumberAttribute IO_ERROR_TIMES =
      NumberAttribute.of("ioErrorTimes", "The count of failing writes", 1, Integer.MAX_VALUE);
  public static final Attribute<Boolean> FULL_CACHE = Attribute.flag("fullCache", false);

  public static final Attribute<Boolean> NEW_SLOT_FAILS = Attribute.flag("newSlotFails", false);

  public static final NumberAttribute SWEEP_SAMPLE =
      NumberAttribute.of("sweepSample", "The size of the sample", 1, Integer.MAX_VALUE);
  public static final NumberAttribute SWEEP_SEED =
      NumberAttribute.of("sweepSeed", "The seed", 0, Long.MAX_VALUE);

  /** The names of the Java projects whose vendor functions a run loads. */
  public static final Attribute<List<String>> FUNCTION_PROJECTS =
      Attribute.lines("functionProjects");

  /** The ids of the plug-in extensions whose vendor functions a run loads. */
  public static final Attribute<List<String>> FUNCTION_EXTENSIONS =
      Attribute.lines("functionExtensions");

  public static final Attribute<Boolean> SUSPEND_ON_ABORT = Attribute.flag("suspendOnAbort", true);
  public static final Attribute<Boolean> SUSPEND_AT_START = Attribute.flag("suspendAtStart", false);
  public static final NumberAttribute SUSPEND_AT_WRITE =
      NumberAttribute.of("suspendAtWrite", "The write at which to suspend", 1, Long.MAX_VALUE);

  private Attributes() {}
}
