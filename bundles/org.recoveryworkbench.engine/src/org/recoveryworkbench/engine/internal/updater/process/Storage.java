package org.recoveryworkbench.engine.internal.updater.process;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** The partitions and files that a script names, with advice where a name leads nowhere. */
public final class Storage {
  /** The size of one write: large for speed, and so that a sweep has few points to try. */
  public static final int CHUNK_BYTES = 4 << 20;

  public static final String CAPABILITIES = "security.capability";
  public static final int PERMISSION_BITS = 07777;
  public static final int SYSTEM_USER = 1000;

  /** The file systems for which erased flash is an empty volume. */
  public static final Set<String> FLASH_TYPES = Set.of("yaffs2", "ubifs");

  private static final int SET_USER_ID = 04000;
  private static final int SET_GROUP_ID_EXECUTABLE = 02010;
  private static final int SET_GROUP_ID = 02000;

  private final Kernel kernel;
  private final FileTree files;
  private final Diagnosis diagnosis;

  Storage(Kernel kernel, Diagnosis diagnosis) {
    this.kernel = kernel;
    this.files = kernel.files();
    this.diagnosis = diagnosis;
  }

  /** Returns the partition behind a block device path. */
  public Partition partition(String path) throws IOException {
    Optional<Partition> found = kernel.partitionAt(path);
    if (found.isEmpty()) {
      throw new VolumeException(files.exists(path) ? Errno.ENOTBLK : Errno.ENOENT, path);
    }
    return found.get();
  }

  /** Finds an MTD partition, which scripts know by its name alone. */
  public Optional<Partition> mtdPartition(String name) throws IOException {
    return name.contains("/")
        ? Optional.empty()
        : kernel.machine().disks().find(name).filter(this::isMtd);
  }

  /** Says why {@link #mtdPartition} found nothing. */
  public String whyNoMtdPartition(String name) {
    List<Partition> all = kernel.machine().disks().physical();
    for (Partition partition : all) {
      if (!isMtd(partition)
          && (partition.name().equals(name) || partition.nodes().contains(name))) {
        return "%s is no MTD partition on this device, but the block device %s."
            .formatted(partition.name(), partition.nodes().get(0));
      }
    }
    return "The device has no MTD partition '%s'.%s"
        .formatted(name, Spelling.suggestion(name, all.stream().map(Partition::name).toList()));
  }

  /** Opens a block device, or a file that exists, to read and write it in place. */
  public BlockDevice open(String path) throws IOException {
    Optional<Partition> partition = kernel.partitionAt(path);
    return partition.isPresent() ? kernel.open(partition.get()) : new FileDevice(files, path);
  }

  /** Writes a block device from its start, or replaces a file. {@code mode} is for a new file. */
  public void write(String path, InputStream content, int mode) throws IOException {
    Optional<Partition> partition = kernel.partitionAt(path);
    if (partition.isPresent()) {
      write(partition.get(), content);
    } else {
      files.write(path, content, mode);
    }
  }

  /** Writes an image to a partition and returns its length. What fits is written in any case. */
  public long write(Partition partition, InputStream content) throws IOException {
    long written = fill(kernel.open(partition), content);
    if (written == partition.size() && content.read() >= 0) {
      throw new VolumeException(
          Errno.ENOSPC,
          partition.name(),
          "the image is larger than the partition's " + partition.size() + " bytes");
    }
    return written;
  }

  /** Writes an image to an MTD partition, and erases the rest of it. */
  public void writeMtd(Partition partition, InputStream content) throws IOException {
    long written = write(partition, content);
    kernel.open(partition).zero(written, partition.size() - written);
  }

  /** Copies until the device is full or the stream ends, and returns how many bytes that was. */
  public static long fill(BlockDevice device, InputStream content) throws IOException {
    return fill(device, content, new byte[(int) Math.min(CHUNK_BYTES, device.size())]);
  }

  /** The same through a buffer of the caller's. */
  public static long fill(BlockDevice device, InputStream content, byte[] buffer)
      throws IOException {
    long done = 0;
    while (done < device.size()) {
      int count =
          content.readNBytes(buffer, 0, (int) Math.min(buffer.length, device.size() - done));
      if (count == 0) {
        break;
      }
      device.write(done, ByteBuffer.wrap(buffer, 0, count));
      done += count;
    }
    return done;
  }

  /** Removes a file or a link, as {@code unlink} does; returns false if there was none. */
  public boolean unlink(String path) throws IOException {
    Optional<FileStatus> status = files.linkStatus(path);
    if (status.filter(FileStatus::isDirectory).isPresent()) {
      throw new VolumeException(Errno.EISDIR, path);
    }
    if (status.isPresent()) {
      files.delete(path);
    }
    return status.isPresent();
  }

  /** As {@code chown}, which also takes the set-id bits and the capabilities from a file. */
  public void changeOwner(String path, int uid, int gid) throws IOException {
    files.setOwner(path, uid, gid);
    FileStatus status = files.status(path).orElseThrow();
    if (status.isFile()) {
      boolean setsGroup = (status.mode() & SET_GROUP_ID_EXECUTABLE) == SET_GROUP_ID_EXECUTABLE;
      int kept = status.mode() & ~SET_USER_ID & ~(setsGroup ? SET_GROUP_ID : 0);
      if (kept != status.mode()) {
        files.setMode(path, kept);
      }
      files.removeAttribute(path, CAPABILITIES);
    }
  }

  /** Returns the paths of the regular files directly in a folder, which may be missing. */
  public List<String> filesIn(String folder) throws IOException {
    List<String> paths = new ArrayList<>();
    if (files.status(folder).filter(FileStatus::isDirectory).isPresent()) {
      for (String name : files.list(folder)) {
        String path = MountTable.child(folder, name);
        if (files.status(path).filter(FileStatus::isFile).isPresent()) {
          paths.add(path);
        }
      }
    }
    return paths;
  }

  /** Visits a tree, children before their folder, and follows no links. */
  public void walk(String path, Visitor visitor) throws IOException {
    FileStatus status =
        files.linkStatus(path).orElseThrow(() -> new VolumeException(Errno.ENOENT, path));
    if (status.isDirectory()) {
      for (String name : files.list(path)) {
        walk(MountTable.child(path, name), visitor);
      }
    }
    visitor.visit(path, status);
  }

  /** Takes the paths of a {@link #walk}. */
  public interface Visitor {
    void visit(String path, FileStatus status) throws IOException;
  }

  /** Mounts a partition, and says so if its volume only stands in for the real format. */
  public void mount(Partition partition, String type, String mountPoint, boolean readOnly)
      throws IOException {
    if (FLASH_TYPES.contains(type) && isErased(partition)) {
      kernel.format(partition, type, partition.size());
    }
    kernel.mount(partition, type, mountPoint, readOnly);
    assumeIfStandIn(partition, files.mounts().resolve(mountPoint, true).mount().fileSystem());
  }

  /** Makes a file system on the first {@code size} bytes of a partition. */
  public void format(Partition partition, String type, long size) throws IOException {
    if (size <= 0 || size > partition.size()) {
      throw new InputException(
          "A file system of %d bytes does not fit %s, which has %d."
              .formatted(size, partition.name(), partition.size()));
    }
    kernel.format(partition, type, size);
  }

  /** Tells whether a partition starts as flash does after an erase. */
  private boolean isErased(Partition partition) throws IOException {
    byte[] start = partition.device().stream().readNBytes(BLOCK_SIZE);
    return Arrays.equals(start, new byte[start.length]);
  }

  /** Returns the first row of the fstab that leads to a partition. */
  public Optional<Volume> volumeOn(Partition partition) throws IOException {
    for (Volume volume : kernel.machine().device().volumes().volumes()) {
      if (kernel
          .partitionOf(volume)
          .filter(found -> found.name().equals(partition.name()))
          .isPresent()) {
        return Optional.of(volume);
      }
    }
    return Optional.empty();
  }

  /** Puts the failure of an operation on a path into words, with its likely reason. */
  public String explain(String path, InputException failure) throws IOException {
    String text = Diagnosis.sentence(Failures.describe(failure));
    if (Diagnosis.errno(failure) != Errno.ENOENT) {
      return text;
    }
    if (isOfKernel(path)) {
      return text + " The kernel's files are not simulated, so a phone may well have it.";
    }
    if (path.startsWith("/dev/")) {
      return "The device has no block device %s.%s"
          .formatted(path, Spelling.suggestion(path, kernel.nodes().paths()));
    }
    return text
        + unmountedVolumeOf(path).map(" %s is not mounted here."::formatted).orElse("")
        + diagnosis
            .skippedProgram()
            .map(
                " The program on line %d was not run; on a phone it may make this path."::formatted)
            .orElse("");
  }

  public static boolean isOfKernel(String path) {
    return MountTable.isBelow(path, "/sys") || MountTable.isBelow(path, "/proc");
  }

  /** Returns the failure of a path that leads nowhere, with its likely reason. */
  public InputException missing(String path) throws IOException {
    return new InputException(explain(path, new VolumeException(Errno.ENOENT, path)));
  }

  /** Scripts delete what may not be there, so only a path that could never match is a mistake. */
  public void warnIfNothingCanMatch(String path) throws IOException {
    unmountedVolumeOf(path)
        .ifPresent(
            point ->
                diagnosis.warn(point + " is not mounted here, so nothing is deleted from it."));
    if (path.contains("*")) {
      diagnosis.warn("Nothing is named %s: only a shell expands '*'.".formatted(path));
    }
  }

  /** Returns the mount point of the fstab that a path is meant for, if nothing is mounted there. */
  public Optional<String> unmountedVolumeOf(String path) throws IOException {
    return kernel.machine().device().volumes().volumes().stream()
        .map(Volume::mountPoint)
        .filter(
            point -> !point.equals("/") && !point.equals("/tmp") && MountTable.isBelow(path, point))
        .max(Comparator.comparingInt(String::length))
        .filter(point -> !kernel.isMounted(point));
  }

  private void assumeIfStandIn(Partition partition, FileSystem volume) {
    if (volume.isStandIn()) {
      diagnosis.assume(
          "%s holds a stand-in for %s: its files are simulated, but its image is not one that a phone could mount."
              .formatted(partition.name(), volume.type()));
    }
  }

  /** An fstab gives an MTD partition by name, or as one of the kernel's mtdblock devices. */
  private boolean isMtd(Partition partition) {
    return partition.nodes().isEmpty()
        || partition.nodes().stream()
            .anyMatch(node -> !node.startsWith("/") || node.contains("mtd"));
  }
}
