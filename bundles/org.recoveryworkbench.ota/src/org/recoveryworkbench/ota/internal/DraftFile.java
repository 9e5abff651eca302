package org.recoveryworkbench.ota.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.recoveryworkbench.core.internal.InputException;

/** A file that is written beside its place and then renamed, so it appears whole or not at all. */
public final class DraftFile implements Closeable {
  private final Path target;
  private final Path path;

  /** Makes the target's folder if need be, and removes a draft that a killed process left. */
  public DraftFile(Path target) throws IOException {
    if (Files.isDirectory(target)) {
      throw new InputException(target + " is a folder; name a file to write.");
    }
    this.target = target;
    path = pathFor(target);
    Path folder = path.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Files.deleteIfExists(path);
  }

  /** Returns where the draft of a file lies. */
  public static Path pathFor(Path target) {
    return target.resolveSibling("." + target.getFileName() + ".part");
  }

  /** Returns the file to write, which does not exist yet. */
  public Path path() {
    return path;
  }

  public void commit() throws IOException {
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
