package org.recoveryworkbench.engine.internal.updater.function;

import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.CUSTOM_MOUNT_PROBES;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.REWRITTEN;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.SHOWS_MOUNT_FAILURES;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.updater.identity.Dialect;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterChoice;
import org.recoveryworkbench.engine.internal.updater.process.Arguments;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** {@code mount}, {@code unmount} and {@code is_mounted}. */
public final class MountFunctions {
  private static final int OLD_FORM_ARGUMENTS = 3;

  private final UpdaterProcess process;
  private final Kernel kernel;
  private final Storage storage;

  public MountFunctions(UpdaterProcess process) {
    this.process = process;
    this.kernel = process.kernel();
    this.storage = process.storage();
  }

  public void addTo(Map<String, EdifyFunction> table) {
    table.put("mount", this::mount);
    table.put("is_mounted", this::isMounted);
    table.put("unmount", this::unmount);
  }

  /** A failed mount is false, not an abort: scripts carry on. See MountFn, Android 7.1. */
  private Value mount(Invocation call) throws Abort, IOException {
    VolumeName volume =
        call.count() == OLD_FORM_ARGUMENTS
            ? VolumeName.ofOldForm(Arguments.filled(call, "type", "location", "mount_point"))
            : VolumeName.of(
                Arguments.filled(call, "fs_type", "partition_type", "location", "mount_point"));
    String point = call.text(volume.rest());
    boolean readOnly =
        call.count() > volume.rest() + 1
            && List.of(call.text(volume.rest() + 1).split(",")).contains("ro");
    try {
      if (!process.files().exists(point)) {
        process.files().createDirectory(point, 0755);
      }
      if (volume.isMtd(process)) {
        return mountMtd(call, volume, point);
      }
      Partition partition = volume.partition(process);
      storage.mount(partition, typeToMount(volume, partition), point, readOnly);
      return Value.of(point);
    } catch (InputException e) {
      String message =
          "mount: %s to mount %s at %s: %s"
              .formatted(
                  process.has(REWRITTEN) ? "Failed" : "failed",
                  volume.location(),
                  point,
                  Diagnosis.errorText(e));
      String advice = Diagnosis.errno(e) == Errno.EBUSY ? " Guard the call with is_mounted." : "";
      boolean lacksPoint = !process.files().exists(point);
      return failOnScreen(
          call, message, storage.explain(lacksPoint ? point : volume.location(), e) + advice);
    }
  }

  private Value mountMtd(Invocation call, VolumeName volume, String point) throws IOException {
    Optional<Partition> partition = storage.mtdPartition(volume.location());
    if (partition.isEmpty()) {
      return failOnScreen(
          call,
          "mount: no mtd partition named \"%s\"".formatted(volume.location()),
          storage.whyNoMtdPartition(volume.location()));
    }
    storage.mount(partition.get(), volume.fileSystem(), point, false);
    return Value.of(point);
  }

  /**
   * A custom ROM's updater mounts whatever it finds. The builds that packages of 5.0 to 7.1 were
   * checked against are such ones, so their line is printed too where no binary says otherwise.
   */
  private String typeToMount(VolumeName volume, Partition partition) throws IOException {
    if (!process.has(CUSTOM_MOUNT_PROBES)) {
      return volume.fileSystem();
    }
    Optional<String> found =
        FileSystems.probe(partition.device()).filter(type -> !type.equals("sparse"));
    UpdaterChoice choice = process.choice();
    boolean custom = choice.build().dialect() == Dialect.CUSTOM;
    boolean maybeCustom =
        !choice.profile().complete()
            && !process.has(REWRITTEN)
            && found.equals(Optional.of(volume.fileSystem()));
    if (!custom && !maybeCustom) {
      return volume.fileSystem();
    }
    process
        .console()
        .print(
            found.isPresent()
                ? "detected filesystem %s for %s".formatted(found.get(), volume.location())
                : "could not detect filesystem for %s, assuming %s"
                    .formatted(volume.location(), volume.fileSystem()));
    return found.orElse(volume.fileSystem());
  }

  private Value isMounted(Invocation call) throws Abort, IOException {
    String point = Arguments.filled(call, "mount_point").get(0);
    return Value.of(kernel.isMounted(point) ? point : "");
  }

  private Value unmount(Invocation call) throws Abort, IOException {
    String point = Arguments.filled(call, "mount_point").get(0);
    if (!kernel.isMounted(point)) {
      String why = "Nothing is mounted at %s. Guard the call with is_mounted.".formatted(point);
      if (!process.has(REWRITTEN)) {
        return failOnScreen(call, "unmount of %s failed; no such volume".formatted(point), why);
      }
      process.console().print("Failed to unmount %s: No such volume".formatted(point));
      process.diagnosis().explain(call, why);
      throw call.abort();
    }
    try {
      kernel.unmount(point);
    } catch (VolumeException e) {
      process
          .console()
          .print(
              (process.has(REWRITTEN)
                      ? "Failed to unmount %s: %s"
                      : "unmount of %s failed (-1): %s")
                  .formatted(point, Diagnosis.errorText(e)));
      process
          .diagnosis()
          .warn(
              "%s stays mounted, though unmount() returns true: another volume is mounted inside it."
                  .formatted(point));
    }
    return Value.of(point);
  }

  private Value failOnScreen(Invocation call, String message, String why) {
    if (!process.has(SHOWS_MOUNT_FAILURES)) {
      return process.fail(call, message, why);
    }
    process.console().print(message);
    return process.diagnosis().failed(call, why);
  }
}
