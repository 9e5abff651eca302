package org.recoveryworkbench.engine.internal.recovery.session;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/**
 * Mounts and formats by the volume table, as roots.cpp does. A failure is an {@link InputException}
 * whose message starts with the words that a phone logs.
 */
public final class Volumes {
  private static final String TMP = "/tmp";
  private static final int CRYPTO_FOOTER_BYTES = 16 * 1024;

  /** The file systems that stock recovery mounts, and since or until when. */
  private static final Map<String, Releases> MOUNTED =
      Map.of(
          "ext4", Releases.ALL,
          "vfat", Releases.ALL,
          "yaffs2", Releases.upTo(Release.V7_1),
          "squashfs", Releases.since(Release.V6),
          "f2fs", Releases.since(Release.V10));

  private static final Map<String, Releases> FORMATTED =
      Map.of(
          "ext4", Releases.ALL,
          "yaffs2", Releases.upTo(Release.V7_1),
          "f2fs", Releases.since(Release.V5_0));

  private final Kernel kernel;
  private final Release release;
  private final VolumeTable table;

  public Volumes(Kernel kernel) throws IOException {
    this.kernel = kernel;
    this.release = kernel.machine().release();
    this.table = kernel.machine().device().volumes().with(Volume.of(TMP, "ramdisk", "ramdisk"));
  }

  public VolumeTable table() {
    return table;
  }

  public boolean has(String mountPoint) {
    return table.at(mountPoint).isPresent();
  }

  public Volume volumeFor(String path) throws InputException {
    return table
        .forPath(path, release)
        .orElseThrow(() -> new InputException("unknown volume for path [" + path + "]"));
  }

  public Partition partitionOf(Volume volume) throws IOException {
    return kernel
        .partitionOf(volume)
        .orElseThrow(() -> new VolumeException(Errno.ENOENT, volume.device()));
  }

  /** Mounts the volume that holds a path, unless it is mounted. */
  public void mount(String path) throws IOException {
    Volume volume = volumeFor(path);
    mountAt(volume, volume.mountPoint(), isReadOnly(volume));
  }

  /** As {@link #mount}, but leaves the partition untouched until {@link #allowWrites}. */
  public void mountForReading(String path) throws IOException {
    Volume volume = volumeFor(path);
    mountAt(volume, volume.mountPoint(), true);
  }

  /** Gives the volume that holds a path the access that the table asks for, if it is mounted. */
  public void allowWrites(String path) throws IOException {
    Optional<Volume> volume = table.forPath(path, release).filter(found -> !isReadOnly(found));
    if (volume.isPresent() && kernel.isMounted(volume.get().mountPoint())) {
      kernel.remount(volume.get().mountPoint(), false);
    }
  }

  public void mountAt(Volume volume, String mountPoint, boolean readOnly) throws IOException {
    if (mountPoint.equals(TMP) || kernel.isMounted(mountPoint)) {
      return;
    }
    if (volume.isRaw()) {
      throw new InputException(
          "unknown fs_type \"%s\" for %s".formatted(volume.type(), mountPoint));
    }
    if (!supports(MOUNTED, volume)) {
      kernel
          .events()
          .warn(
              "Stock recovery %s cannot mount %s, whose type is %s. It is mounted here as a custom recovery would."
                  .formatted(release, mountPoint, volume.type()));
    }
    try {
      kernel.files().createDirectories(mountPoint, 0755);
      kernel.mount(partitionOf(volume), volume.type(), mountPoint, readOnly);
    } catch (VolumeException e) {
      boolean formats =
          RecoveryTrait.FORMATS_UNMOUNTABLE.in(release) && volume.hasFlag("formattable");
      if (!formats || readOnly || e.errno() == Errno.EIO) {
        throw new InputException(
            "failed to mount %s (%s)".formatted(mountPoint, e.getMessage()), e);
      }
      kernel
          .events()
          .warn(mountPoint + " does not mount and is marked 'formattable', so it is formatted.");
      format(volume.mountPoint());
      kernel.mount(partitionOf(volume), volume.type(), mountPoint, readOnly);
    }
  }

  public void unmount(String mountPoint) throws IOException {
    if (kernel.isMounted(mountPoint)) {
      kernel.unmount(mountPoint);
    }
  }

  /** Leaves /cache mounted and every other volume unmounted, as an updater expects. */
  public void setUpInstallMounts() throws IOException {
    List<Volume> innermostFirst = new ArrayList<>(table.volumes());
    innermostFirst.sort(Comparator.comparingInt(volume -> -volume.mountPoint().length()));
    for (Volume volume : innermostFirst) {
      if (!volume.mountPoint().equals(CachePaths.CACHE)) {
        unmount(volume.mountPoint());
      }
    }
    if (has(CachePaths.CACHE)) {
      mount(CachePaths.CACHE);
      allowWrites(CachePaths.CACHE);
    }
  }

  /** Unmounts a volume and gives it an empty file system. */
  public void format(String mountPoint) throws IOException {
    Volume volume =
        table
            .at(mountPoint)
            .orElseThrow(() -> new InputException("unknown volume \"" + mountPoint + "\""));
    unmount(mountPoint);
    if (!supports(FORMATTED, volume)) {
      throw new InputException(
          "format_volume: fs_type \"%s\" unsupported".formatted(volume.type()));
    }
    String keyLocation = keyLocation(volume);
    Optional<Partition> keys =
        keyLocation.startsWith("/") ? kernel.nodes().find(keyLocation) : Optional.empty();
    if (keys.isPresent()) {
      kernel.open(keys.get()).zero(0, keys.get().size());
    }
    Partition partition = partitionOf(volume);
    long length =
        volume.length() == 0 && keyLocation.equals("footer")
            ? -CRYPTO_FOOTER_BYTES
            : volume.length();
    long size = length > 0 ? length : partition.size() + length;
    if (size <= 0 || size > partition.size()) {
      throw new InputException(
          "format_volume: length=%d does not suit %s, which holds %d bytes"
              .formatted(length, mountPoint, partition.size()));
    }
    kernel.format(partition, volume.type(), size);
  }

  /** Tells whether the main system encrypts a volume, so that recovery cannot read its files. */
  public static boolean isEncrypted(Volume volume) {
    return Stream.of("forceencrypt", "forcefdeorfbe", "fileencryption").anyMatch(volume::hasFlag);
  }

  private String keyLocation(Volume volume) {
    return Stream.of("encryptable", "forceencrypt", "forcefdeorfbe")
        .flatMap(flag -> volume.flag(flag).stream())
        .filter(location -> RecoveryTrait.CRYPTO_FOOTER.in(release))
        .findFirst()
        .orElse("");
  }

  private boolean isReadOnly(Volume volume) {
    return RecoveryTrait.FSTAB_MOUNT_FLAGS.in(release) && volume.mountFlags().contains("ro");
  }

  private boolean supports(Map<String, Releases> types, Volume volume) {
    Releases releases = types.get(volume.type());
    return releases != null && releases.contains(release);
  }
}
