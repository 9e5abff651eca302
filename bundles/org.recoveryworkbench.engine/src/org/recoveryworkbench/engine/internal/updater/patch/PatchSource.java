package org.recoveryworkbench.engine.internal.updater.patch;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.updater.process.CacheSpace;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.FileStatus;

/**
 * Content that was found to match a digest.
 *
 * @param status gives its mode and owner to the backup and the target
 * @param isBackup whether it is the copy on /cache that an interrupted patch left
 */
record PatchSource(ByteSource content, String sha1, FileStatus status, boolean isBackup) {
  private static final FileStatus OF_PARTITION =
      new FileStatus(FileStatus.Kind.FILE, 0644, 0, 0, 0, 0);

  /** Loads a file or partition, which must have one of the digests if any are given. */
  static PatchSource load(UpdaterProcess process, PatchName name, List<String> digests)
      throws IOException {
    ByteSource content = name.load();
    String found = Digest.SHA_1.hex(content);
    if (!digests.isEmpty() && digests.stream().noneMatch(found::equalsIgnoreCase)) {
      throw new InputException(Diagnosis.mismatch(name.place(), digests, found));
    }
    FileStatus status =
        name.isPartition()
            ? OF_PARTITION
            : process.files().status(name.place()).orElse(OF_PARTITION);
    return new PatchSource(content, found, status, name.place().equals(CacheSpace.BACKUP));
  }

  /** Returns the content if it loads and has one of the digests, of which there must be some. */
  static Optional<PatchSource> find(UpdaterProcess process, PatchName name, List<String> digests)
      throws IOException {
    try {
      return digests.isEmpty() ? Optional.empty() : Optional.of(load(process, name, digests));
    } catch (InputException another) {
      return Optional.empty();
    }
  }

  static Optional<PatchSource> findBackup(UpdaterProcess process, List<String> digests)
      throws IOException {
    return find(process, new PatchName(process, CacheSpace.BACKUP), digests);
  }

  /** As {@link #load}, falling back on the backup. A failure describes the file itself. */
  static PatchSource loadOrBackup(UpdaterProcess process, PatchName name, List<String> digests)
      throws IOException {
    try {
      return load(process, name, digests);
    } catch (InputException e) {
      process
          .console()
          .log(
              "file \"%s\" doesn't have any of expected sha1 sums; checking cache".formatted(name));
      return findBackup(process, digests).orElseThrow(() -> e);
    }
  }
}
