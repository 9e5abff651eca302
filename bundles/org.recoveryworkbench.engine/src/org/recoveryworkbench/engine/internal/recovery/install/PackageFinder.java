package org.recoveryworkbench.engine.internal.recovery.install;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.cachefiles.BlockMapFile;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.machine.Medium;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Volumes;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** Gets at the package behind a path of the device. It writes to no volume but /cache. */
final class PackageFinder {
  private final Session session;

  PackageFinder(Session session) {
    this.session = session;
  }

  ByteSource find(String path) throws IOException, Refusal {
    Optional<Medium> medium =
        session.machine().medium().filter(inserted -> inserted.path().equals(path));
    if (medium.isPresent()) {
      return medium.get().content();
    }
    if (MountTable.isBelow(path, Medium.MOUNT_POINT)) {
      throw missing(
          path,
          "%s is gone: the package that was served from the host has been moved, or another has taken its place. Install it again."
              .formatted(path));
    }
    if (!path.startsWith("@") || !session.has(RecoveryTrait.BLOCK_MAPS)) {
      return file(path);
    }
    ByteSource mapFile = file(path.substring(1));
    try {
      if (mapFile.size() > CachePaths.LIMIT_BYTES) {
        throw new InputException("It is too large for a block map.");
      }
      BlockMapFile map = BlockMapFile.parse(mapFile.readBytes(0, (int) mapFile.size()));
      Partition partition =
          session
              .kernel()
              .partitionAt(map.device())
              .orElseThrow(
                  () ->
                      new InputException(
                          "It names %s, which is no block device here.".formatted(map.device())));
      return map.open(session.kernel().open(partition));
    } catch (InputException e) {
      throw missing(path, "%s cannot be used. %s".formatted(path.substring(1), e.getMessage()));
    }
  }

  private ByteSource file(String path) throws IOException, Refusal {
    mount(path);
    try {
      if (session.has(RecoveryTrait.FUSE)
          && !session.files().mounts().resolve(path, true).path().equals(path)) {
        throw new Refusal(
            InstallError.MOUNTS,
            "Installation aborts. The canonical path doesn't match the original path " + path,
            "Recovery %s takes only a canonical path, with no links, '..' or doubled slashes; %s is not one."
                .formatted(session.release(), path));
      }
      return session.files().read(path);
    } catch (VolumeException e) {
      String hint =
          path.equals(CachePaths.BLOCK_MAP) ? " The main system's uncrypt did not finish." : "";
      throw missing(path, "The package cannot be read: %s.%s".formatted(e.getMessage(), hint));
    }
  }

  private void mount(String path) throws IOException, Refusal {
    Optional<Volume> volume = session.volumes().table().forPath(path, session.release());
    if (volume.isEmpty()) {
      throw unmountable(
          path,
          "recovery mounts only what its own fstab lists, and no row there covers this path. What the main system had mounted is gone. Name the package by a path of recovery's fstab, or put it on /cache");
    }
    if (Volumes.isEncrypted(volume.get())) {
      throw unmountable(
          path,
          "%s is encrypted, and recovery has no key. Let the main system request the install, so that uncrypt maps the package, or put it on /cache"
              .formatted(volume.get().mountPoint()));
    }
    try {
      session.volumes().mountForReading(path);
    } catch (InputException e) {
      throw unmountable(path, Failures.describe(e));
    }
  }

  private Refusal unmountable(String path, String why) {
    String cause = "The package %s is out of reach: %s.".formatted(path, why);
    if (session.has(RecoveryTrait.FUSE)) {
      return new Refusal(InstallError.MOUNTS, "Failed to mount " + path, cause);
    }
    return new Refusal(
        InstallError.NO_VOLUME,
        session.has(RecoveryTrait.MAPS_PACKAGE) ? "failed to map file" : "Can't mount " + path,
        cause);
  }

  private Refusal missing(String path, String cause) {
    return new Refusal(
        InstallError.NO_PACKAGE,
        session.has(RecoveryTrait.MAPS_PACKAGE)
            ? "failed to map file"
            : "failed to open " + path + " (No such file or directory)",
        cause);
  }
}
