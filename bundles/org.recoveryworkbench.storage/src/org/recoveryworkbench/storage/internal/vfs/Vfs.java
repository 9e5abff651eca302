package org.recoveryworkbench.storage.internal.vfs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.VolumeException;
import org.recoveryworkbench.storage.internal.vfs.Driver.Place;

/**
 * Makes a {@link FileSystem} of a {@link Driver}, as the kernel's layer of that name does: it walks
 * paths, refuses what every file system refuses, and makes each change one transaction.
 */
public final class Vfs implements FileSystem {
  private static final int PATH_MAX = 4096;
  private static final int PERMISSION_BITS = 07777;

  /** Something that is read from the driver. */
  private interface Query<T> {
    T run() throws IOException;
  }

  /** Something that is changed through the driver. */
  private interface Change {
    void run() throws IOException;
  }

  private final Driver driver;
  private final boolean standIn;
  private final String type;

  public Vfs(Driver driver) {
    this(driver, driver.type(), false);
  }

  private Vfs(Driver driver, String type, boolean standIn) {
    this.driver = driver;
    this.type = type;
    this.standIn = standIn;
  }

  /** Returns a volume that goes by another type than its driver's. */
  public static Vfs standingInFor(String type, Driver driver) {
    return new Vfs(driver, type, true);
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public boolean isStandIn() {
    return standIn;
  }

  @Override
  public boolean isWritable() {
    return driver.whyReadOnly().isEmpty();
  }

  @Override
  public Usage usage() throws IOException {
    return query("/", driver::usage);
  }

  @Override
  public Optional<FileStatus> status(String path) throws IOException {
    return query(
        path,
        () -> {
          OptionalLong node = find(path);
          return node.isEmpty() ? Optional.empty() : Optional.of(driver.status(node.getAsLong()));
        });
  }

  @Override
  public List<String> list(String directory) throws IOException {
    return query(directory, () -> driver.names(directory(directory)).stream().sorted().toList());
  }

  @Override
  public ByteSource content(String file) throws IOException {
    return query(file, () -> driver.content(file(file)));
  }

  @Override
  public List<Extent> extents(String file) throws IOException {
    return query(file, () -> driver.extents(file(file)));
  }

  @Override
  public String readLink(String link) throws IOException {
    return query(
        link,
        () -> {
          long node = node(link);
          require(driver.status(node).isLink(), Errno.EINVAL);
          return driver.readLink(node);
        });
  }

  @Override
  public SortedMap<String, byte[]> attributes(String path) throws IOException {
    return query(path, () -> driver.attributes(node(path)));
  }

  @Override
  public void createFile(String file, int mode) throws IOException {
    change(file, () -> driver.createFile(freePlace(file), mode & PERMISSION_BITS));
  }

  @Override
  public void createDirectory(String directory, int mode) throws IOException {
    change(directory, () -> driver.createDirectory(freePlace(directory), mode & PERMISSION_BITS));
  }

  @Override
  public void createLink(String link, String target) throws IOException {
    change(
        link,
        () -> {
          require(!target.isEmpty(), Errno.ENOENT);
          require(target.indexOf('\0') < 0, Errno.EINVAL);
          driver.createLink(freePlace(link), target);
        });
  }

  @Override
  public void write(String file, long position, ByteBuffer data) throws IOException {
    change(
        file,
        () -> {
          long node = file(file);
          require(position >= 0, Errno.EINVAL);
          require(position + data.remaining() >= 0, Errno.EFBIG);
          if (data.hasRemaining()) {
            driver.write(node, position, data.slice());
          }
        });
    data.position(data.limit());
  }

  @Override
  public void truncate(String file, long size) throws IOException {
    change(
        file,
        () -> {
          require(size >= 0, Errno.EINVAL);
          driver.truncate(file(file), size);
        });
  }

  @Override
  public void delete(String path) throws IOException {
    change(path, () -> remove(place(path), node(path)));
  }

  @Override
  public void rename(String from, String to) throws IOException {
    change(from, () -> move(from, to));
  }

  @Override
  public void setOwner(String path, int uid, int gid) throws IOException {
    change(path, () -> driver.setOwner(node(path), uid, gid));
  }

  @Override
  public void setMode(String path, int mode) throws IOException {
    change(path, () -> driver.setMode(node(path), mode & PERMISSION_BITS));
  }

  @Override
  public void setModifiedTime(String path, long epochSeconds) throws IOException {
    change(path, () -> driver.setModifiedTime(node(path), epochSeconds));
  }

  @Override
  public void setAttribute(String path, String name, byte[] value) throws IOException {
    change(path, () -> driver.setAttribute(node(path), name, value));
  }

  @Override
  public void removeAttribute(String path, String name) throws IOException {
    change(path, () -> driver.removeAttribute(node(path), name));
  }

  private void move(String from, String to) throws IOException {
    Place source = place(from);
    long node = node(from);
    Place target = place(to);
    OptionalLong replaced = driver.find(target);
    if (replaced.equals(OptionalLong.of(node))) {
      return;
    }
    // Nodes are compared, not paths, because FAT has many spellings of one path.
    for (String above = parent(to); !above.equals("/"); above = parent(above)) {
      require(node(above) != node, Errno.EINVAL);
    }
    if (replaced.isPresent()) {
      boolean directory = isDirectory(node);
      require(
          directory == isDirectory(replaced.getAsLong()), directory ? Errno.ENOTDIR : Errno.EISDIR);
      remove(target, replaced.getAsLong());
    }
    driver.move(source, node, target);
  }

  private void remove(Place place, long node) throws IOException {
    require(!isDirectory(node) || driver.names(node).isEmpty(), Errno.ENOTEMPTY);
    driver.remove(place, node);
  }

  private OptionalLong find(String path) throws IOException {
    OptionalLong node = OptionalLong.of(driver.root());
    for (String name : names(path)) {
      if (node.isEmpty() || !isDirectory(node.getAsLong())) {
        return OptionalLong.empty();
      }
      node = driver.find(new Place(node.getAsLong(), name));
    }
    return node;
  }

  private long node(String path) throws IOException {
    long node = driver.root();
    for (String name : names(path)) {
      require(isDirectory(node), Errno.ENOTDIR);
      OptionalLong child = driver.find(new Place(node, name));
      require(child.isPresent(), Errno.ENOENT);
      node = child.getAsLong();
    }
    return node;
  }

  private long directory(String path) throws IOException {
    long node = node(path);
    require(isDirectory(node), Errno.ENOTDIR);
    return node;
  }

  private long file(String path) throws IOException {
    long node = node(path);
    FileStatus status = driver.status(node);
    require(status.isFile(), status.isDirectory() ? Errno.EISDIR : Errno.EINVAL);
    return node;
  }

  private Place place(String path) throws IOException {
    List<String> names = names(path);
    require(!names.isEmpty(), Errno.EBUSY);
    return new Place(directory(parent(path)), names.get(names.size() - 1));
  }

  private Place freePlace(String path) throws IOException {
    require(!path.equals("/"), Errno.EEXIST);
    Place place = place(path);
    require(driver.find(place).isEmpty(), Errno.EEXIST);
    return place;
  }

  private boolean isDirectory(long node) throws IOException {
    return driver.status(node).isDirectory();
  }

  private static String parent(String path) {
    return path.substring(0, Math.max(1, path.lastIndexOf('/')));
  }

  private static List<String> names(String path) throws Refusal {
    require(path.length() < PATH_MAX, Errno.ENAMETOOLONG);
    require(path.startsWith("/") && path.indexOf('\0') < 0, Errno.EINVAL);
    List<String> names = path.equals("/") ? List.of() : List.of(path.substring(1).split("/", -1));
    for (String name : names) {
      require(!name.isEmpty() && !name.equals(".") && !name.equals(".."), Errno.EINVAL);
    }
    return names;
  }

  private static void require(boolean condition, Errno otherwise) throws Refusal {
    if (!condition) {
      throw new Refusal(otherwise);
    }
  }

  private static <T> T query(String path, Query<T> query) throws IOException {
    try {
      return query.run();
    } catch (Refusal refusal) {
      throw refusal.at(path);
    }
  }

  private void change(String path, Change change) throws IOException {
    Optional<String> whyReadOnly = driver.whyReadOnly();
    if (whyReadOnly.isPresent()) {
      throw new VolumeException(Errno.EROFS, path, whyReadOnly.get());
    }
    try {
      change.run();
      driver.commit();
    } catch (Refusal refusal) {
      throw refusal.at(path);
    } finally {
      driver.rollBack();
    }
  }
}
