package org.recoveryworkbench.engine.internal.vfs;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.storage.internal.fs.FileStatus;

/**
 * Where a path leads.
 *
 * @param path absolute, with no links, {@code .} or {@code ..} before its last component
 */
public record Location(Mount mount, String path) {
  /** Returns the path from the root of the mounted volume. */
  public String inner() {
    String rest = mount.point().equals("/") ? path : path.substring(mount.point().length());
    return rest.isEmpty() ? "/" : rest;
  }

  public boolean isMountPoint() {
    return path.equals(mount.point());
  }

  Optional<FileStatus> status() throws IOException {
    return mount.fileSystem().status(inner());
  }
}
