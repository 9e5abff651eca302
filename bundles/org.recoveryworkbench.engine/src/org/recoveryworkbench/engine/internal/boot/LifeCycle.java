package org.recoveryworkbench.engine.internal.boot;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.BcbField;
import org.recoveryworkbench.engine.internal.bcb.BcbWarnings;
import org.recoveryworkbench.engine.internal.bcb.MiscStore;
import org.recoveryworkbench.engine.internal.boot.PowerOn.RebootMode;
import org.recoveryworkbench.engine.internal.device.DeviceDescription;
import org.recoveryworkbench.engine.internal.event.Events;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.machine.Machine;
import org.recoveryworkbench.engine.internal.menu.Screen;
import org.recoveryworkbench.engine.internal.recovery.Recovery;
import org.recoveryworkbench.engine.internal.recovery.session.Ending;
import org.recoveryworkbench.engine.internal.recovery.session.JobRecord;
import org.recoveryworkbench.engine.internal.recovery.session.Pmsg;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.Failure;
import org.recoveryworkbench.engine.internal.system.SystemStart;

/** Boots a device again and again until it settles in the main system, or is off or stuck. */
public final class LifeCycle {
  private final Machine machine;
  private final Events events;
  private final JobRecord jobs = new JobRecord();
  private final Pmsg pmsg = new Pmsg();
  private final MiscStore misc;
  private final Bootloader bootloader;
  private final LoopWatch loops;
  private Optional<Ending> lastRecovery = Optional.empty();

  private LifeCycle(Machine machine) throws IOException {
    this.machine = machine;
    this.events = machine.events();
    this.misc = new MiscStore(machine);
    this.bootloader = new Bootloader(machine, misc, jobs);
    this.loops = new LoopWatch(machine.device().description().bootSwitch());
  }

  /**
   * Carries out an action. For an install, the package is the machine's medium.
   *
   * @return why the action failed, if it did
   */
  public static Optional<Failure> run(Machine machine, Action action) throws IOException {
    return new LifeCycle(machine).run(action);
  }

  private Optional<Failure> run(Action action) throws IOException {
    Opening opening;
    try {
      opening = Opening.of(action, machine, bootloader.properties(PowerOn.PLAIN));
    } catch (Opening.Failed e) {
      return Optional.of(Failure.of(Failures.describe(e)));
    }
    Optional<Opening> next = Optional.of(opening);
    while (next.isPresent()) {
      next = boot(next.get()).map(Opening::reboot);
    }
    boolean hasJob = action instanceof Action.Install || action instanceof Action.FactoryReset;
    if (hasJob && !jobs.jobStarted()) {
      jobs.failFurther("Recovery never started the job that the main system asked for.");
    }
    return jobs.failure();
  }

  /** Boots once, and returns how the device then restarts, if it does. */
  private Optional<RebootMode> boot(Opening opening) throws IOException {
    BootMode mode;
    try {
      mode = bootloader.choose(opening.powerOn());
      if (mode == BootMode.SYSTEM
          && machine.device().description().hasSlots()
          && !new SlotTrial(machine, misc, jobs).start()) {
        mode = BootMode.FAILED_SYSTEM;
      }
    } catch (InputException e) {
      jobs.failFurther(
          "The bootloader stops, because it cannot use misc: %s.".formatted(e.getMessage()));
      mode = BootMode.BOOTLOADER;
    }
    return switch (mode) {
      case RECOVERY -> startRecovery(opening);
      case SYSTEM -> startSystem(opening);
      case FAILED_SYSTEM -> {
        announce(mode);
        yield Optional.of(RebootMode.NORMAL);
      }
      default -> stopIn(mode);
    };
  }

  private Optional<RebootMode> startRecovery(Opening opening) throws IOException {
    Optional<String> loop =
        lastRecovery.isEmpty() ? Optional.empty() : loops.count(misc.read(), lastRecovery.get());
    if (loop.isPresent()) {
      jobs.failFurther(loop.get());
      return Optional.empty();
    }
    announce(BootMode.RECOVERY);
    Map<String, String> properties = bootloader.properties(opening.powerOn());
    if (machine.settings().boot().request().quiescent()) {
      properties.put("ro.boot.quiescent", "1");
    }
    Ending ending;
    try (Kernel kernel = new Kernel(machine, Kernel.Image.RECOVERY, properties)) {
      ending = Recovery.run(new Session(kernel, jobs, pmsg), opening.commandLine(), opening.wish());
    }
    lastRecovery = Optional.of(ending);
    if (ending.next() != Ending.Next.WAIT) {
      events.emit(new RunEvent.ScreenChanged(Screen.OFF));
    }
    boolean keepsRebootMode =
        machine.device().description().bootSwitch() == DeviceDescription.BootSwitch.BCB;
    return switch (ending.next()) {
      case REBOOT -> Optional.of(RebootMode.NORMAL);
      case REBOOT_TO_RECOVERY ->
          Optional.of(keepsRebootMode ? RebootMode.RECOVERY : RebootMode.NORMAL);
      case REBOOT_TO_BOOTLOADER -> Optional.of(RebootMode.FASTBOOT);
      case FASTBOOT -> stopIn(BootMode.FASTBOOT);
      case RESCUE -> stopIn(BootMode.RESCUE);
      case POWER_OFF -> stop("The device is off.");
      case WAIT -> stop(ending.cause() + ", and no key is pressed. The run ends here.");
    };
  }

  private Optional<RebootMode> startSystem(Opening opening) throws IOException {
    announce(BootMode.SYSTEM);
    events.stage("Main system");
    if (lastRecovery.isEmpty()) {
      BcbWarnings.of(misc.read(), machine.release()).forEach(events::warn);
      return Optional.empty();
    }
    try (Kernel kernel =
        new Kernel(machine, Kernel.Image.MAIN_SYSTEM, bootloader.properties(opening.powerOn()))) {
      new SystemStart(kernel).afterRecovery(pmsg);
    }
    Bcb bcb = misc.read();
    String cause = lastRecovery.get().cause();
    if (Bootloader.isBetweenStages(bcb)) {
      jobs.failFurther(
          "%s at stage %s, and the main system starts, so the later stages never run. Reboot to \"recovery\", or write a recovery image to boot first."
              .formatted(cause, bcb.get(BcbField.STAGE)));
    } else if (!bcb.arguments().isEmpty()) {
      events.warn(
          cause
              + " without recovery's finish step: no log is saved, and the job stays in the control block, where the next start of recovery repeats it.");
    }
    return Optional.empty();
  }

  private Optional<RebootMode> stopIn(BootMode mode) {
    announce(mode);
    return stop("The device waits in %s mode, whose protocol is not simulated.".formatted(mode));
  }

  private Optional<RebootMode> stop(String why) {
    events.note(why);
    return Optional.empty();
  }

  private void announce(BootMode mode) {
    machine.gate().checkRunning();
    events.emit(new RunEvent.Booted(mode.toString()));
  }
}
