package org.recoveryworkbench.engine.internal.updater.function;

import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.CUSTOM_FORMATS_MORE;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.CUSTOM_RAW_WRITE_TAKES_EMMC;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.FORMATS_F2FS;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.REWRITTEN;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Numbers;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.updater.identity.Dialect;
import org.recoveryworkbench.engine.internal.updater.process.Arguments;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;

/** The functions that format, write or wipe a whole partition. */
public final class RawFunctions {
  private static final int OLD_FORM_ARGUMENTS = 2;
  private static final int MOUNT_POINT_INDEX = 4;

  /** The makers of phones that have these add them to their updaters. */
  private static final Set<String> OF_MAKERS = Set.of("ubifs", "erofs");

  private final UpdaterProcess process;
  private final Storage storage;

  public RawFunctions(UpdaterProcess process) {
    this.process = process;
    this.storage = process.storage();
  }

  public void addTo(Map<String, EdifyFunction> table) {
    table.put("format", this::format);
    table.put("write_raw_image", this::writeRawImage);
    table.put("wipe_block_device", this::wipeBlockDevice);
  }

  private Value format(Invocation call) throws Abort, IOException {
    VolumeName volume =
        call.count() == OLD_FORM_ARGUMENTS
            ? VolumeName.ofOldForm(Arguments.filled(call, "type", "location"))
            : VolumeName.of(
                Arguments.filled(
                    call,
                    "fs_type",
                    "partition_type",
                    "location",
                    "",
                    call.count() > MOUNT_POINT_INDEX ? "mount_point" : ""));
    long size = call.count() > volume.rest() ? Arguments.integer(call, volume.rest()) : 0;
    if (volume.isMtd(process)) {
      return eraseMtd(call, volume);
    }
    String type = volume.fileSystem();
    if (call.count() == OLD_FORM_ARGUMENTS || !canMake(type)) {
      process
          .console()
          .log(
              "format: unsupported fs_type \"%s\" partition_type \"%s\""
                  .formatted(type, volume.partitionType()));
      process
          .diagnosis()
          .explain(
              call,
              "The updater of Android %s cannot make %s on a block device."
                  .formatted(process.release(), type));
      throw call.abort();
    }
    try {
      Partition partition = volume.partition(process);
      if (size < 0 && type.equals("f2fs")) {
        throw new InputException("The size cannot be negative for f2fs.");
      }
      storage.format(partition, type, size > 0 ? size : partition.size() + size);
      if (OF_MAKERS.contains(type)) {
        process
            .diagnosis()
            .assume(
                "AOSP's format() cannot make %s, so the package's updater is taken to be one that can."
                    .formatted(type));
      }
      return Value.of(volume.location());
    } catch (InputException e) {
      return process.fail(
          call,
          "format: %s failed (1) on %s".formatted(toolFor(type), volume.location()),
          storage.explain(volume.location(), e));
    }
  }

  private boolean canMake(String type) {
    boolean clockworkMod =
        process.choice().build().dialect() == Dialect.CUSTOM && process.has(CUSTOM_FORMATS_MORE);
    return switch (type) {
      case "ext4" -> true;
      case "f2fs" -> process.has(FORMATS_F2FS) || clockworkMod;
      case "ext2", "ext3" -> clockworkMod;
      default -> OF_MAKERS.contains(type);
    };
  }

  private String toolFor(String type) {
    if (process.has(REWRITTEN)) {
      return type.equals("ext4") ? "mke2fs" : "make_f2fs";
    }
    return type.equals("ext4") ? "make_ext4fs" : "mkfs.f2fs";
  }

  /** Erased flash is an empty yaffs2 or ubifs volume, so a partition of that kind is formatted. */
  private Value eraseMtd(Invocation call, VolumeName volume) throws IOException {
    Optional<Partition> partition = storage.mtdPartition(volume.location());
    if (partition.isEmpty()) {
      return noMtdPartition(call, volume.location());
    }
    if (storage.volumeOn(partition.get()).filter(row -> !row.isRaw()).isPresent()) {
      String type = volume.fileSystem().equals("ubifs") ? "ubifs" : "yaffs2";
      storage.format(partition.get(), type, partition.get().size());
    } else {
      storage.writeMtd(partition.get(), InputStream.nullInputStream());
    }
    return Value.of(volume.location());
  }

  private Value writeRawImage(Invocation call) throws Abort, IOException {
    Value image = call.values().get(0);
    String name = call.text(1);
    if (name.isEmpty() || image.equals(Value.FALSE)) {
      throw call.abort(
          Cause.ARGUMENTS,
          "%s argument to write_raw_image can't be empty"
              .formatted(name.isEmpty() ? "partition" : "file"));
    }
    Optional<Partition> mtd = storage.mtdPartition(name);
    Optional<Partition> partition = mtd.isPresent() ? mtd : emmcOfCustomUpdater(name);
    if (partition.isEmpty()) {
      return noMtdPartition(call, name);
    }
    try (InputStream content =
        image instanceof Value.Text file
            ? process.kernel().read(file.text()).stream()
            : Arguments.open(image)) {
      if (mtd.isPresent()) {
        storage.writeMtd(partition.get(), content);
      } else {
        storage.write(partition.get(), content);
      }
      process.console().log("wrote %s partition".formatted(name));
      return Value.of(name);
    } catch (InputException e) {
      process.history().gaveUp(partition.get().name(), call.line());
      return process.fail(
          call,
          "failed to write %s partition".formatted(name),
          storage.explain(image instanceof Value.Text file ? file.text() : name, e));
    }
  }

  /** ClockworkMod's updater, which CyanogenMod had up to 11, also writes eMMC partitions. */
  private Optional<Partition> emmcOfCustomUpdater(String name) throws IOException {
    if (process.choice().build().dialect() != Dialect.CUSTOM
        || !process.has(CUSTOM_RAW_WRITE_TAKES_EMMC)) {
      return Optional.empty();
    }
    return name.startsWith("/")
        ? process.kernel().partitionAt(name)
        : process.kernel().machine().disks().find(name);
  }

  private Value noMtdPartition(Invocation call, String name) {
    return process.fail(
        call,
        "%s: no mtd partition named \"%s\"".formatted(call.name(), name),
        storage.whyNoMtdPartition(name));
  }

  private Value wipeBlockDevice(Invocation call) throws Abort, IOException {
    String path = call.texts().get(0);
    long length = Numbers.comparable(call.text(1), call.release()).orElse(-1);
    boolean inverted = !process.has(REWRITTEN);
    if (length < 0 && !inverted) {
      process.diagnosis().explain(call, "'%s' is not a length.".formatted(call.text(1)));
      throw call.abort();
    }
    try {
      process.kernel().open(storage.partition(path)).zero(0, Math.max(length, 0));
      if (inverted) {
        process
            .diagnosis()
            .explain(call, "It succeeded, but up to Android 7.1 its result is inverted.");
      }
      return Value.of(!inverted);
    } catch (InputException e) {
      process.fail(
          call,
          "Failed to wipe %s: %s".formatted(path, Diagnosis.errorText(e)),
          storage.explain(path, e));
      return Value.of(inverted);
    }
  }
}
