package org.recoveryworkbench.storage.internal.fs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * The files of one volume.
 *
 * <p>Paths start at the volume's root and are normal: {@code /}, {@code /app/Clock.apk}. No method
 * follows a symbolic link; mounts and links are the business of whoever mounts the volume. Names
 * are byte strings in the form of {@link org.recoveryworkbench.core.internal.ByteText}.
 *
 * <p>Each change is on the device when its method returns, and is atomic, so there is nothing to
 * flush or close. What a kernel would refuse is a {@link VolumeException}, and a damaged image is
 * one with {@link Errno#EUCLEAN}. An instance is for one thread at a time, and assumes that nobody
 * else writes to its device.
 */
public interface FileSystem {
  /** Room on a volume. */
  record Usage(long totalBytes, long freeBytes) {}

  /** A run of bytes on the device. */
  record Extent(long position, long length) {}

  /** Returns the type as {@code mount} names it: {@code ext4}, {@code vfat}, {@code f2fs}. */
  String type();

  /**
   * Tells whether the volume only stands in for its {@link #type}: it behaves as one, but a phone
   * could not mount its image.
   */
  default boolean isStandIn() {
    return false;
  }

  /** Tells whether the image allows changes. If not, each change fails with {@link Errno#EROFS}. */
  default boolean isWritable() {
    return true;
  }

  Usage usage() throws IOException;

  /** Returns empty if the path or one of its parents is missing or no directory. */
  Optional<FileStatus> status(String path) throws IOException;

  /** Returns the sorted names in a directory, without {@code .} and {@code ..}. */
  List<String> list(String directory) throws IOException;

  /** Returns a view of a regular file, which holds until that file is next changed. */
  ByteSource content(String file) throws IOException;

  /** Returns where a regular file lies on the device, in file order and in whole blocks. */
  List<Extent> extents(String file) throws IOException;

  String readLink(String link) throws IOException;

  /** Returns the extended attributes by full name, such as {@code security.selinux}. */
  SortedMap<String, byte[]> attributes(String path) throws IOException;

  /** Creates an empty file that root owns. The parent must exist and the name must be free. */
  void createFile(String file, int mode) throws IOException;

  void createDirectory(String directory, int mode) throws IOException;

  void createLink(String link, String target) throws IOException;

  /** Writes what remains of {@code data}, growing the file as needed. */
  void write(String file, long position, ByteBuffer data) throws IOException;

  void truncate(String file, long size) throws IOException;

  /** Removes a file, a link or an empty directory. */
  void delete(String path) throws IOException;

  /** Renames as {@code rename(2)} does, replacing a file or an empty directory. */
  void rename(String from, String to) throws IOException;

  void setOwner(String path, int uid, int gid) throws IOException;

  /** Sets the twelve permission bits. */
  void setMode(String path, int mode) throws IOException;

  void setModifiedTime(String path, long epochSeconds) throws IOException;

  void setAttribute(String path, String name, byte[] value) throws IOException;

  /** Does nothing if the attribute is absent. */
  void removeAttribute(String path, String name) throws IOException;
}
