package org.recoveryworkbench.engine.internal.updater.patch;

import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.EMPTIES_BACKUP_ON_RESUME;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.PATCHES_FILES;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.updater.process.Buffers;
import org.recoveryworkbench.engine.internal.updater.process.CacheSpace;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.block.DeviceWriter;
import org.recoveryworkbench.ota.internal.patch.PatchFormat;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.FileStatus;

/**
 * One patch of a file or a partition, whose writes come in the order that lets it be run again
 * after a power cut. Mirrors applypatch and GenerateTarget in applypatch.cpp, Android 7.1 and 10.
 */
final class PatchJob {
  private static final long LEAST_FREE_BYTES = 256 * Sizes.KIB;
  private static final int SHORT_DIGEST = 8;

  /** What a patch must give. */
  record Target(PatchName name, String sha1, long size) {}

  private final UpdaterProcess process;
  private final FileTree files;
  private final PatchName sourceName;
  private final Target target;
  private final Map<String, Value> patches;

  /**
   * Describes a patch.
   *
   * @param patches by the lower-case digest of the source that each applies to
   */
  PatchJob(
      UpdaterProcess process, PatchName sourceName, Target target, Map<String, Value> patches) {
    this.process = process;
    this.files = process.files();
    this.sourceName = sourceName;
    this.target = target;
    this.patches = patches;
  }

  void run() throws IOException {
    if (!target.name().isPartition() && !process.has(PATCHES_FILES)) {
      throw new InputException("From Android 8.0 only EMMC: partitions can be patched, not files.");
    }
    if (PatchSource.find(process, target.name(), List.of(target.sha1())).isPresent()) {
      log("already");
      return;
    }
    PatchSource found =
        PatchSource.loadOrBackup(process, sourceName, List.copyOf(patches.keySet()));
    try (Buffers buffers = new Buffers()) {
      // A phone holds the source in memory, and goes on to overwrite or delete where it came from.
      PatchSource source =
          new PatchSource(
              buffers.copyOf(found.content()), found.sha1(), found.status(), found.isBackup());
      if (!(patches.get(source.sha1()) instanceof Value.Blob blob)) {
        throw new InputException("The patch could not be read.");
      }
      ByteSource patch = buffers.copyOf(blob);
      PatchFormat format =
          PatchFormat.of(patch)
              .orElseThrow(
                  () ->
                      new InputException(
                          "Unknown patch file format: %s is neither BSDIFF40 nor IMGDIFF2."
                              .formatted(blob.origin())));
      boolean backedUp = backUp(source);
      // A patch for a partition gets no room for more than fits, and one for a file no more than
      // its volume.
      long room = target.name().room();
      BlockDevice output = buffers.allocateLazily(room);
      ByteSource result =
          output.slice(0, format.apply(source.content(), patch, new DeviceWriter(output), room));
      store(result, source);
      if (backedUp) {
        process.storage().unlink(CacheSpace.BACKUP);
      }
    }
  }

  /** Saves the source on /cache if it is about to be lost, and tells whether it did. */
  private boolean backUp(PatchSource source) throws IOException {
    if (target.name().isPartition()) {
      boolean emptied = source.isBackup() && process.has(EMPTIES_BACKUP_ON_RESUME);
      save(emptied ? ByteSource.of(new byte[0]) : source.content(), source.status());
      return true;
    }
    long free = files.usage(MountTable.parent(target.name().place())).freeBytes();
    if (source.isBackup()
        || (free > LEAST_FREE_BYTES && free > target.size() + target.size() / 2)) {
      return false;
    }
    if (sourceName.isPartition()) {
      throw new InputException(
          "The target's volume has only %d bytes free, and a partition cannot be deleted to make room."
              .formatted(free));
    }
    save(source.content(), source.status());
    process.storage().unlink(sourceName.place());
    return true;
  }

  private void save(ByteSource content, FileStatus status) throws IOException {
    new CacheSpace(process).require(content.size());
    writeLike(CacheSpace.BACKUP, content, status);
  }

  private void store(ByteSource result, PatchSource source) throws IOException {
    String found = Digest.SHA_1.hex(result);
    if (!found.equalsIgnoreCase(target.sha1())) {
      process.console().log("patch did not produce expected sha1");
      throw new InputException(
          Diagnosis.mismatch(
              "the patched " + target.name().place(), List.of(target.sha1()), found));
    }
    log("now");
    if (target.name().isPartition()) {
      target.name().writePartition(result);
    } else {
      String draft = target.name().place() + ".patch";
      writeLike(draft, result, source.status());
      files.rename(draft, target.name().place());
    }
  }

  private void writeLike(String path, ByteSource content, FileStatus model) throws IOException {
    files.write(path, content.stream(), 0600);
    files.setMode(path, model.mode());
    process.storage().changeOwner(path, model.uid(), model.gid());
  }

  private void log(String state) {
    process
        .console()
        .log(
            "patch %s: %s %s"
                .formatted(sourceName, state, target.sha1().substring(0, SHORT_DIGEST)));
  }
}
