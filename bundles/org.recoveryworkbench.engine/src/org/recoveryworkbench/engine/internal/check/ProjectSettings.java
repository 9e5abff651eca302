package org.recoveryworkbench.engine.internal.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.KeyValueFile;
import org.recoveryworkbench.core.internal.Release;

/**
 * What a project says about the files in and below its folder.
 *
 * @param device a device folder; stored relative to the project
 * @param release that of the updater and of recovery, where neither package nor device should
 *     decide
 * @param functions vendor functions that the package's updater has
 * @param codesOff the checks that are switched off
 */
public record ProjectSettings(
    Optional<Path> device, Optional<Release> release, Set<String> functions, Set<String> codesOff) {
  public static final String FILE_NAME = "rwb.project";
  public static final ProjectSettings NONE =
      new ProjectSettings(Optional.empty(), Optional.empty(), Set.of(), Set.of());

  private static final int FORMAT = 1;
  private static final List<String> KEYS = List.of("device", "release", "functions", "ignore");

  /** Returns the nearest folder that has settings: the path itself, or one above it. */
  public static Optional<Path> folderAbove(Path path) {
    return Stream.iterate(path.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
        .filter(folder -> Files.isRegularFile(folder.resolve(FILE_NAME)))
        .findFirst();
  }

  /** Reads a folder's settings; {@link #NONE} if it has none. */
  public static ProjectSettings read(Path folder) throws IOException {
    Path file = folder.resolve(FILE_NAME);
    if (!Files.exists(file)) {
      return NONE;
    }
    Optional<Path> device = Optional.empty();
    Optional<Release> release = Optional.empty();
    Set<String> functions = Set.of();
    Set<String> codesOff = Set.of();
    for (KeyValueFile.Entry entry : KeyValueFile.read(file, FORMAT)) {
      switch (entry.key()) {
        case "device" -> device = path(folder, entry);
        case "release" -> release = release(entry);
        case "functions" -> functions = words(entry);
        case "ignore" -> codesOff = words(entry);
        default ->
            throw entry.error(
                "there is no setting '%s'; there are %s."
                    .formatted(entry.key(), String.join(", ", KEYS)));
      }
    }
    return new ProjectSettings(device, release, functions, codesOff);
  }

  public void write(Path folder) throws IOException {
    StringBuilder text = new StringBuilder(KeyValueFile.formatLine(FORMAT));
    device.ifPresent(path -> text.append(KeyValueFile.line("device", portable(folder, path))));
    release.ifPresent(number -> text.append(KeyValueFile.line("release", number)));
    appendWords(text, "functions", functions);
    appendWords(text, "ignore", codesOff);
    KeyValueFile.write(folder.resolve(FILE_NAME), text);
  }

  /** Returns these settings, completed from others. */
  ProjectSettings over(ProjectSettings other) {
    return new ProjectSettings(
        device.or(other::device),
        release.or(other::release),
        union(functions, other.functions),
        union(codesOff, other.codesOff));
  }

  private static Optional<Path> path(Path folder, KeyValueFile.Entry entry) throws InputException {
    try {
      return entry.value().isEmpty()
          ? Optional.empty()
          : Optional.of(folder.resolve(entry.value()).normalize());
    } catch (InvalidPathException e) {
      throw entry.error("the device is no path: " + e.getReason() + ".");
    }
  }

  private static Optional<Release> release(KeyValueFile.Entry entry) throws InputException {
    try {
      return entry.value().isEmpty()
          ? Optional.empty()
          : Optional.of(Release.choose(entry.value()).release());
    } catch (InputException e) {
      throw entry.error(Failures.describe(e));
    }
  }

  private static Set<String> words(KeyValueFile.Entry entry) {
    return Stream.of(entry.value().split("[,\\s]+"))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toUnmodifiableSet());
  }

  private static void appendWords(StringBuilder text, String key, Set<String> words) {
    if (!words.isEmpty()) {
      text.append(KeyValueFile.line(key, String.join(", ", new TreeSet<>(words))));
    }
  }

  private static String portable(Path folder, Path path) {
    Path base = folder.toAbsolutePath().normalize();
    Path target = base.resolve(path).normalize();
    Path stored =
        Objects.equals(base.getRoot(), target.getRoot()) ? base.relativize(target) : target;
    return stored.toString().isEmpty()
        ? "."
        : stored.toString().replace(stored.getFileSystem().getSeparator(), "/");
  }

  private static Set<String> union(Set<String> one, Set<String> other) {
    return Stream.concat(one.stream(), other.stream()).collect(Collectors.toUnmodifiableSet());
  }
}
