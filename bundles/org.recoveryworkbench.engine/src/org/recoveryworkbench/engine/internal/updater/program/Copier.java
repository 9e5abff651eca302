package org.recoveryworkbench.engine.internal.updater.program;

import java.io.IOException;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/**
 * Copies as {@code cp} does.
 *
 * @param keepsLinks whether a link is copied as a link
 * @param keepsMetadata whether owners, modes and times are copied too
 */
record Copier(
    UpdaterProcess process, boolean recursive, boolean keepsLinks, boolean keepsMetadata) {
  private static final int MODE_OF_NEW_FILES = 0755;

  void copy(String source, String target) throws IOException {
    FileTree files = process.files();
    if (process.kernel().partitionAt(source).isPresent()) {
      process.storage().write(target, process.kernel().read(source).stream(), 0600);
      return;
    }
    FileStatus status =
        (keepsLinks ? files.linkStatus(source) : files.status(source))
            .orElseThrow(() -> new VolumeException(Errno.ENOENT, source));
    if (status.isLink()) {
      String pointsTo = files.readLink(source);
      process.storage().unlink(target);
      files.createLink(target, pointsTo);
      return;
    }
    String from = files.mounts().resolve(source, true).path();
    String to = files.mounts().resolve(target, true).path();
    if (to.equals(from) || MountTable.isBelow(to, from)) {
      throw new InputException(source + " cannot be copied into itself.");
    }
    if (status.isDirectory()) {
      copyFolder(from, to, status);
    } else {
      process.storage().write(target, files.read(from).stream(), status.mode() & MODE_OF_NEW_FILES);
    }
    if (keepsMetadata && files.exists(to)) {
      process.storage().changeOwner(to, status.uid(), status.gid());
      files.setMode(to, status.mode());
      files.setModifiedTime(to, status.modifiedTime());
    }
  }

  private void copyFolder(String source, String target, FileStatus status) throws IOException {
    if (!recursive) {
      throw new InputException(source + " is a folder, which needs the option -r.");
    }
    process.files().createDirectories(target, status.mode() & MODE_OF_NEW_FILES);
    CommandLine.forEach(
        process.files().list(source),
        name -> copy(MountTable.child(source, name), MountTable.child(target, name)));
  }
}
