package org.recoveryworkbench.storage.internal.vfs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.FileSystem.Extent;
import org.recoveryworkbench.storage.internal.fs.FileSystem.Usage;

/**
 * One on-disk format, as {@link Vfs} sees it. A node is a number of the driver's choice for a file,
 * directory or link, and holds until that is moved or removed.
 *
 * <p>{@link Vfs} has checked that nodes are of the kind that a method needs, that new names are
 * free and that directories to be removed are empty. Drivers fail with a {@link Refusal}.
 */
public interface Driver {
  /** A name in a directory. */
  record Place(long directory, String name) {}

  String type();

  /** Returns why the volume cannot be changed, if it cannot. */
  Optional<String> whyReadOnly();

  Usage usage() throws IOException;

  long root();

  OptionalLong find(Place place) throws IOException;

  FileStatus status(long node) throws IOException;

  /** Returns the names in any order, without {@code .} and {@code ..}. */
  Collection<String> names(long directory) throws IOException;

  ByteSource content(long file) throws IOException;

  List<Extent> extents(long file) throws IOException;

  String readLink(long link) throws IOException;

  SortedMap<String, byte[]> attributes(long node) throws IOException;

  void createFile(Place place, int mode) throws IOException;

  void createDirectory(Place place, int mode) throws IOException;

  void createLink(Place place, String target) throws IOException;

  void write(long file, long position, ByteBuffer data) throws IOException;

  void truncate(long file, long size) throws IOException;

  void remove(Place place, long node) throws IOException;

  void move(Place from, long node, Place to) throws IOException;

  void setOwner(long node, int uid, int gid) throws IOException;

  void setMode(long node, int mode) throws IOException;

  void setModifiedTime(long node, long epochSeconds) throws IOException;

  void setAttribute(long node, String name, byte[] value) throws IOException;

  void removeAttribute(long node, String name) throws IOException;

  /** Stores all changes since the last commit, atomically. */
  void commit() throws IOException;

  /** Forgets all changes since the last commit. */
  void rollBack();
}
