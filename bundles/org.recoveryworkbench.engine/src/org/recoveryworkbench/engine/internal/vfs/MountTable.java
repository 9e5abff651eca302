package org.recoveryworkbench.engine.internal.vfs;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/**
 * The mounts of one boot, and the resolution of paths across them. Every path, whatever links and
 * {@code ..} it holds, ends on one of these volumes: nothing here can name a file of the host.
 */
public final class MountTable {
  private static final int MOST_LINKS = 40;
  private static final int LONGEST_PATH = 4095;

  private final List<Mount> mounts = new CopyOnWriteArrayList<>();

  public MountTable(Mount root) {
    mounts.add(root);
  }

  /** Returns the mounts in the order in which they were made, the root first. */
  public List<Mount> all() {
    return List.copyOf(mounts);
  }

  /** Returns the topmost mount at exactly this mount point. */
  public Optional<Mount> at(String point) {
    return mounts.stream()
        .filter(mount -> mount.point().equals(point))
        .reduce((lower, upper) -> upper);
  }

  public void add(Mount mount) {
    mounts.add(mount);
  }

  public void remove(Mount mount) {
    mounts.remove(mount);
  }

  public void replace(Mount old, Mount replacement) {
    mounts.set(mounts.indexOf(old), replacement);
  }

  /**
   * Resolves a path, which starts at the root if it is relative. Its last component need not exist.
   *
   * @param followLast whether a link as the last component is followed too
   */
  public Location resolve(String path, boolean followLast) throws IOException {
    if (path.isEmpty() || path.length() > LONGEST_PATH) {
      throw new VolumeException(path.isEmpty() ? Errno.ENOENT : Errno.ENAMETOOLONG, path);
    }
    Deque<String> rest = new ArrayDeque<>(components(path));
    String reached = "/";
    int links = 0;
    while (!rest.isEmpty()) {
      String name = rest.pop();
      if (name.equals("..")) {
        reached = parent(reached);
        continue;
      }
      Location next = locate(child(reached, name));
      if (rest.isEmpty() && !followLast) {
        return next;
      }
      Optional<FileStatus> status = next.status();
      if (status.filter(FileStatus::isLink).isPresent()) {
        if (++links > MOST_LINKS) {
          throw new VolumeException(Errno.ELOOP, path);
        }
        String target = next.mount().fileSystem().readLink(next.inner());
        List<String> steps = components(target);
        for (int i = steps.size() - 1; i >= 0; i--) {
          rest.push(steps.get(i));
        }
        reached = target.startsWith("/") ? "/" : reached;
      } else if (rest.isEmpty()
          || status.filter(FileStatus::isDirectory).isPresent()
          || leadsToMount(next.path())) {
        reached = next.path();
      } else {
        throw new VolumeException(status.isEmpty() ? Errno.ENOENT : Errno.ENOTDIR, path);
      }
    }
    return locate(reached);
  }

  public static String child(String directory, String name) {
    return directory.endsWith("/") ? directory + name : directory + "/" + name;
  }

  public static String parent(String path) {
    int slash = path.lastIndexOf('/');
    return slash <= 0 ? "/" : path.substring(0, slash);
  }

  /** Returns the last component of a path. */
  public static String name(String path) {
    String trimmed = path.replaceFirst("/+$", "");
    return trimmed.substring(trimmed.lastIndexOf('/') + 1);
  }

  /** Tells whether a normal path lies strictly below a directory. */
  public static boolean isBelow(String path, String directory) {
    return path.startsWith(child(directory, "")) && !path.equals(directory);
  }

  static List<String> components(String path) {
    return Arrays.stream(path.split("/"))
        .filter(name -> !name.isEmpty() && !name.equals("."))
        .toList();
  }

  private boolean leadsToMount(String path) {
    return mounts.stream().anyMatch(mount -> isBelow(mount.point(), path));
  }

  /** A later mount hides what earlier ones have at and below its mount point. */
  private Location locate(String path) {
    Mount holder = mounts.get(0);
    for (Mount mount : mounts) {
      if (path.equals(mount.point()) || isBelow(path, mount.point())) {
        holder = mount;
      }
    }
    return new Location(holder, path);
  }
}
