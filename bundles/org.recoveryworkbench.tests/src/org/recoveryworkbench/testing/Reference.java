package org.recoveryworkbench.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Finds the folders that tests read. The fixtures and the corpus are not in the repository: a test
 * that needs one is skipped when no folder is named, and fails when the named folder is missing.
 */
public final class Reference {
  private Reference() {}

  /** Returns the root of the repository. */
  public static Path repository() {
    return Path.of(System.getProperty("rwb.root", "../..")).toAbsolutePath().normalize();
  }

  /** Returns the packages, images and edify texts whose results come from AOSP's own code. */
  public static Path fixtures() {
    return named("rwb.fixtures");
  }

  /** Returns the fstabs and logs of real phones. */
  public static Path corpus() {
    return named("rwb.corpus");
  }

  private static Path named(String property) {
    String folder = System.getProperty(property, "");
    assumeFalse(folder.isEmpty(), "needs -D" + property + "=FOLDER");
    assertTrue(Files.isDirectory(Path.of(folder)), property + " names no folder: " + folder);
    return Path.of(folder);
  }

  /** Copies an example as it is checked in, so that a run leaves the original alone. */
  public static Path copyOfExample(String name, Path target) throws IOException {
    Path example = repository().resolve("examples").resolve(name);
    try (Stream<Path> tree = Files.walk(example)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        if (!file.startsWith(example.resolve("device/state"))) {
          Path copy = target.resolve(example.relativize(file));
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy);
        }
      }
    }
    return target;
  }
}
