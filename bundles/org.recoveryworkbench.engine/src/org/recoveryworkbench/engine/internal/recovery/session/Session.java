package org.recoveryworkbench.engine.internal.recovery.session;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.IoAction;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.BcbField;
import org.recoveryworkbench.engine.internal.bcb.MiscStore;
import org.recoveryworkbench.engine.internal.boot.BootSettings;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.device.DeviceDescription;
import org.recoveryworkbench.engine.internal.event.Events;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.machine.Machine;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.fstab.internal.table.Volume;

/** One start of recovery. */
public final class Session {
  private final Kernel kernel;
  private final JobRecord jobs;
  private final RecoveryLog log;
  private final Display display;
  private final Volumes volumes;
  private final MiscStore misc;
  private final LogArchive archive;

  public Session(Kernel kernel, JobRecord jobs, Pmsg pmsg) throws IOException {
    Machine machine = kernel.machine();
    this.kernel = kernel;
    this.jobs = jobs;
    log = new RecoveryLog(machine);
    display = new Display(machine, log, has(RecoveryTrait.QUIESCENT) && isSet("ro.boot.quiescent"));
    volumes = new Volumes(kernel);
    Optional<Volume> row = volumes.table().at("/misc");
    misc = new MiscStore(machine, row.isEmpty() ? Optional.empty() : kernel.partitionOf(row.get()));
    archive = new LogArchive(this, pmsg);
  }

  public Kernel kernel() {
    return kernel;
  }

  public Machine machine() {
    return kernel.machine();
  }

  public Events events() {
    return kernel.events();
  }

  public FileTree files() {
    return kernel.files();
  }

  public JobRecord jobs() {
    return jobs;
  }

  public RecoveryLog log() {
    return log;
  }

  public Display display() {
    return display;
  }

  public Volumes volumes() {
    return volumes;
  }

  /** Returns the partition that recovery's own fstab names as /misc. */
  public MiscStore misc() {
    return misc;
  }

  public LogArchive archive() {
    return archive;
  }

  public Release release() {
    return machine().release();
  }

  public BootSettings settings() {
    return machine().settings().boot();
  }

  public boolean has(RecoveryTrait trait) {
    return trait.in(release());
  }

  public boolean isMediaTek() {
    return variant() == DeviceDescription.Variant.MEDIATEK && has(RecoveryTrait.MEDIATEK_VARIANT);
  }

  public boolean isQualcomm() {
    return variant() == DeviceDescription.Variant.QUALCOMM && has(RecoveryTrait.QUALCOMM_VARIANT);
  }

  /** Tells whether a boolean property is true. */
  public boolean isSet(String property) {
    return List.of("1", "true").contains(kernel.property(property));
  }

  public boolean isDebugBuild() {
    return has(RecoveryTrait.DEBUGGABLE_PROPERTY)
        ? isSet("ro.debuggable")
        : kernel.property("ro.build.fingerprint").matches(".*:(userdebug|eng)/.*");
  }

  public String programPath() {
    return has(RecoveryTrait.IN_SYSTEM_BIN) ? "/system/bin/recovery" : "/sbin/recovery";
  }

  /**
   * Takes a step whose failure recovery logs and then ignores.
   *
   * @param what the step in words, to follow "Recovery could not"
   */
  public void attempt(String what, IoAction step) throws IOException {
    try {
      step.run();
    } catch (InputException e) {
      display.error(Failures.describe(e));
      events().warn("Recovery could not %s, and carries on: %s.".formatted(what, e.getMessage()));
    }
  }

  /** Attempts a step with /cache mounted, if the device has one. */
  public void inCache(String what, IoAction step) throws IOException {
    if (volumes.has(CachePaths.CACHE)) {
      attempt(
          what,
          () -> {
            volumes.mount(CachePaths.CACHE);
            volumes.allowWrites(CachePaths.CACHE);
            step.run();
          });
    }
  }

  /** Reads a small file of /cache/recovery; empty if that fails for any reason. */
  public Optional<byte[]> readCacheFile(String path) throws IOException {
    try {
      volumes.mountForReading(CachePaths.CACHE);
    } catch (InputException e) {
      log.info("Can't mount " + path);
      return Optional.empty();
    }
    try {
      return CachePaths.read(files(), path);
    } catch (InputException e) {
      events().warn(Failures.describe(e));
      return Optional.empty();
    }
  }

  /** Stores a file in /cache/recovery, unless it is there already with this content. */
  public void writeCacheFile(String path, byte[] content, int mode) throws IOException {
    boolean sameSize =
        files()
            .status(path)
            .filter(old -> old.isFile() && old.size() == content.length)
            .isPresent();
    if (!sameSize || !Arrays.equals(files().read(path).readBytes(0, content.length), content)) {
      files().createDirectories(CachePaths.FOLDER, 0777);
      files().write(path, content, mode);
    }
  }

  /** Makes every reboot come back to recovery with these arguments. */
  public void storeArguments(List<String> arguments, String why) throws IOException {
    Bcb bcb = misc.read().requesting(arguments);
    if (!bcb.fits(BcbField.RECOVERY, Bcb.recoveryText(arguments))) {
      events()
          .warn(
              "The arguments do not fit the control block and are cut short, so the job would not survive a reboot.");
    }
    attempt("write the control block", () -> misc.write(bcb, "Recovery " + why));
  }

  private DeviceDescription.Variant variant() {
    return machine().device().description().variant();
  }
}
