package org.recoveryworkbench.engine.internal.vfs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.recoveryworkbench.core.internal.IoAction;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/**
 * The system calls on files, by device path. Each follows links as its namesake in POSIX does, and
 * fails with a {@link VolumeException}.
 */
public final class FileTree {
  private static final int CHUNK_BYTES = 1 << 20;

  /** The kinds of change. */
  public enum Change {
    CREATE,
    MKDIR,
    WRITE,
    TRUNCATE,
    DELETE,
    RENAME,
    METADATA
  }

  /** Stands between the tree and its volumes. */
  public interface Guard {
    void apply(Change kind, Location where, IoAction change) throws IOException;

    default FileSystem.Usage usage(Mount mount) throws IOException {
      return mount.fileSystem().usage();
    }
  }

  private interface Operation {
    void apply(FileSystem volume, String inner) throws IOException;
  }

  private final MountTable mounts;
  private final Guard guard;

  public FileTree(MountTable mounts, Guard guard) {
    this.mounts = mounts;
    this.guard = guard;
  }

  public MountTable mounts() {
    return mounts;
  }

  /** As {@code stat}; empty where there is nothing, or the way to it is broken. */
  public Optional<FileStatus> status(String path) throws IOException {
    return status(path, true);
  }

  /** As {@code lstat}. */
  public Optional<FileStatus> linkStatus(String path) throws IOException {
    return status(path, false);
  }

  public boolean exists(String path) throws IOException {
    return status(path).isPresent();
  }

  public List<String> list(String directory) throws IOException {
    Location at = existing(directory, true);
    return at.mount().fileSystem().list(at.inner());
  }

  /** Returns a view of a file, which holds until the file is next changed. */
  public ByteSource read(String file) throws IOException {
    Location at = existing(file, true);
    if (at.status().filter(FileStatus::isDirectory).isPresent()) {
      throw new VolumeException(Errno.EISDIR, file);
    }
    return at.mount().fileSystem().content(at.inner());
  }

  public String readLink(String link) throws IOException {
    Location at = existing(link, false);
    return at.mount().fileSystem().readLink(at.inner());
  }

  /** Returns the extended attributes; a link's own. */
  public SortedMap<String, byte[]> attributes(String path) throws IOException {
    Location at = existing(path, false);
    return at.mount().fileSystem().attributes(at.inner());
  }

  /** Returns the room on the volume that holds a path. */
  public FileSystem.Usage usage(String path) throws IOException {
    return guard.usage(mounts.resolve(path, true).mount());
  }

  public void write(String file, byte[] content, int mode) throws IOException {
    write(file, new ByteArrayInputStream(content), mode);
  }

  /** Creates or empties a file, then fills it. {@code mode} is for a new file only. */
  public void write(String file, InputStream content, int mode) throws IOException {
    try (OutputStream out = create(file, mode)) {
      byte[] chunk;
      while ((chunk = content.readNBytes(CHUNK_BYTES)).length > 0) {
        out.write(chunk);
      }
    }
  }

  /**
   * As {@link #write}, but a file that does not fit leaves the old one, and takes on its metadata.
   */
  public void replace(String file, InputStream content, int mode) throws IOException {
    Location at = mounts.resolve(file, true);
    Optional<FileStatus> old = at.status();
    String draft = MountTable.child(MountTable.parent(at.path()), ".rwb-draft");
    try {
      write(draft, content, mode);
      if (old.isPresent()) {
        setOwner(draft, old.get().uid(), old.get().gid());
        setMode(draft, old.get().mode());
        for (Map.Entry<String, byte[]> attribute : attributes(at.path()).entrySet()) {
          setAttribute(draft, attribute.getKey(), attribute.getValue());
        }
      }
      rename(draft, at.path());
    } catch (VolumeException e) {
      throw e.errno() == Errno.ENOSPC ? new VolumeException(e.errno(), file) : e;
    } finally {
      if (exists(draft)) {
        delete(draft);
      }
    }
  }

  /** Creates or empties a file. The stream is unbuffered: each write is one change. */
  public OutputStream create(String file, int mode) throws IOException {
    Location at = mounts.resolve(file, true);
    if (ensureFile(at, mode) > 0) {
      change(Change.TRUNCATE, at, (volume, inner) -> volume.truncate(inner, 0));
    }
    return new OutputStream() {
      private long position;

      @Override
      public void write(int single) throws IOException {
        write(new byte[] {(byte) single});
      }

      @Override
      @NonNullByDefault({})
      public void write(byte[] bytes, int offset, int length) throws IOException {
        writeAt(at, position, ByteBuffer.wrap(bytes, offset, length));
        position += length;
      }
    };
  }

  public void append(String file, byte[] content, int mode) throws IOException {
    Location at = mounts.resolve(file, true);
    writeAt(at, ensureFile(at, mode), ByteBuffer.wrap(content));
  }

  /** Writes into a file without emptying it first. */
  public void writeAt(String file, long position, ByteBuffer data) throws IOException {
    writeAt(existing(file, true), position, data);
  }

  public void truncate(String file, long size) throws IOException {
    change(Change.TRUNCATE, existing(file, true), (volume, inner) -> volume.truncate(inner, size));
  }

  public void createDirectory(String directory, int mode) throws IOException {
    change(Change.MKDIR, vacant(directory), (volume, inner) -> volume.createDirectory(inner, mode));
  }

  /** As {@code mkdir -p}. */
  public void createDirectories(String directory, int mode) throws IOException {
    if (status(directory).filter(FileStatus::isDirectory).isPresent()) {
      return;
    }
    String path = "/";
    for (String name : MountTable.components(directory)) {
      path = MountTable.child(path, name);
      Optional<FileStatus> status = status(path);
      if (status.isEmpty()) {
        createDirectory(path, mode);
      } else if (!status.get().isDirectory()) {
        throw new VolumeException(Errno.ENOTDIR, path);
      }
    }
  }

  public void createLink(String link, String target) throws IOException {
    change(Change.CREATE, vacant(link), (volume, inner) -> volume.createLink(inner, target));
  }

  /** Removes a file, a link or an empty directory. */
  public void delete(String path) throws IOException {
    change(Change.DELETE, movable(existing(path, false)), FileSystem::delete);
  }

  /** As {@code rm -r}, stopping at the first failure. Links are removed, not followed. */
  public void deleteTree(String path) throws IOException {
    Location at = existing(path, false);
    if (at.status().filter(FileStatus::isDirectory).isPresent()) {
      for (String name : list(at.path())) {
        deleteTree(MountTable.child(at.path(), name));
      }
    }
    delete(at.path());
  }

  public void rename(String from, String to) throws IOException {
    Location source = movable(existing(from, false));
    Location target = movable(mounts.resolve(to, false));
    if (source.mount() != target.mount()) {
      throw new VolumeException(Errno.EXDEV, to);
    }
    change(Change.RENAME, source, (volume, inner) -> volume.rename(inner, target.inner()));
  }

  public void setOwner(String path, int uid, int gid) throws IOException {
    change(
        Change.METADATA, existing(path, true), (volume, inner) -> volume.setOwner(inner, uid, gid));
  }

  public void setMode(String path, int mode) throws IOException {
    change(Change.METADATA, existing(path, true), (volume, inner) -> volume.setMode(inner, mode));
  }

  public void setModifiedTime(String path, long epochSeconds) throws IOException {
    change(
        Change.METADATA,
        existing(path, true),
        (volume, inner) -> volume.setModifiedTime(inner, epochSeconds));
  }

  /** As {@code lsetxattr}. */
  public void setAttribute(String path, String name, byte[] value) throws IOException {
    change(
        Change.METADATA,
        existing(path, false),
        (volume, inner) -> volume.setAttribute(inner, name, value));
  }

  public void removeAttribute(String path, String name) throws IOException {
    if (attributes(path).containsKey(name)) {
      change(
          Change.METADATA,
          existing(path, false),
          (volume, inner) -> volume.removeAttribute(inner, name));
    }
  }

  private Optional<FileStatus> status(String path, boolean follow) throws IOException {
    try {
      return mounts.resolve(path, follow).status();
    } catch (VolumeException e) {
      return switch (e.errno()) {
        case ENOENT, ENOTDIR, ELOOP, ENAMETOOLONG -> Optional.empty();
        default -> throw e;
      };
    }
  }

  /** Creates a file if need be, and returns its size. */
  private long ensureFile(Location at, int mode) throws IOException {
    Optional<FileStatus> status = at.status();
    if (status.isEmpty()) {
      change(Change.CREATE, at, (volume, inner) -> volume.createFile(inner, mode));
      return 0;
    }
    if (status.get().isDirectory()) {
      throw new VolumeException(Errno.EISDIR, at.path());
    }
    return status.get().size();
  }

  private void writeAt(Location at, long position, ByteBuffer data) throws IOException {
    if (data.hasRemaining()) {
      change(Change.WRITE, at, (volume, inner) -> volume.write(inner, position, data));
    }
  }

  private Location existing(String path, boolean follow) throws IOException {
    Location at = mounts.resolve(path, follow);
    if (at.status().isEmpty()) {
      throw new VolumeException(Errno.ENOENT, path);
    }
    return at;
  }

  private Location vacant(String path) throws IOException {
    Location at = mounts.resolve(path, false);
    if (at.status().isPresent()) {
      throw new VolumeException(Errno.EEXIST, path);
    }
    return at;
  }

  private static Location movable(Location at) throws VolumeException {
    if (at.isMountPoint()) {
      throw new VolumeException(Errno.EBUSY, at.path());
    }
    return at;
  }

  private void change(Change kind, Location at, Operation operation) throws IOException {
    if (at.mount().isReadOnly()) {
      throw new VolumeException(Errno.EROFS, at.path());
    }
    try {
      guard.apply(kind, at, () -> operation.apply(at.mount().fileSystem(), at.inner()));
    } catch (VolumeException e) {
      // A volume knows only its own paths, but it alone can say what is damaged.
      throw e.errno() == Errno.EUCLEAN ? e : new VolumeException(e.errno(), at.path());
    }
  }
}
