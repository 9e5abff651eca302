package org.recoveryworkbench.ota.internal.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.KeyValueFile;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.core.internal.Spelling;

/** Reads the {@code package.recipe} at the top of a package folder. */
public final class RecipeFile {
  public static final String NAME = "package.recipe";

  private static final int FORMAT = 1;
  private static final List<String> KEYS =
      List.of("kind", "release", "brotli", "update-binary", "exclude", "max-timestamp");
  private static final List<String> PARTITION_KEYS = List.of("image", "source", "size", "group");

  private final Path folder;
  private final Recipe recipe = new Recipe();

  private RecipeFile(Path folder) {
    this.folder = folder;
  }

  /** Returns a folder's recipe, which is empty if it has no such file. */
  public static Recipe read(Path folder) throws IOException {
    RecipeFile reader = new RecipeFile(folder.toRealPath());
    Path file = folder.resolve(NAME);
    if (Files.exists(file)) {
      reader.recipe.exclude(reader.inside(NAME));
      for (KeyValueFile.Entry entry : KeyValueFile.read(file, FORMAT)) {
        try {
          reader.apply(entry.key(), entry.value());
        } catch (InputException e) {
          throw entry.error(Failures.describe(e));
        }
      }
    }
    return reader.recipe;
  }

  private void apply(String key, String value) throws IOException {
    String[] parts = key.split("\\.", 2);
    String rest = parts.length == 2 ? parts[1] : "";
    switch (rest.isEmpty() ? key : parts[0] + ".*") {
      case "kind" -> recipe.setAb(oneOf(value, "block", "ab").equals("ab"));
      case "release" -> recipe.setRelease(Release.choose(value).release());
      case "brotli" -> recipe.setBrotliAllowed(oneOf(value, "true", "false").equals("true"));
      case "update-binary" ->
          recipe.setPlaceholderUpdater(oneOf(value, "placeholder", "none").equals("placeholder"));
      case "exclude" -> exclude(value);
      case "max-timestamp" -> recipe.setMaxTimestamp(value);
      case "payload.*" -> recipe.setPayloadProperty(rest, value);
      case "metadata.*" -> recipe.setMetadata(rest, value);
      case "group.*" -> recipe.setGroupSize(rest, Sizes.parse(value));
      case "partition.*" -> applyToPartition(rest, value);
      default -> throw unknownKey(key, KEYS);
    }
  }

  private void applyToPartition(String nameAndKey, String value) throws IOException {
    int dot = nameAndKey.lastIndexOf('.');
    if (dot < 0) {
      throw new InputException("Write 'partition.%s.image'.".formatted(nameAndKey));
    }
    Recipe.Partition partition = recipe.partition(nameAndKey.substring(0, dot));
    String key = nameAndKey.substring(dot + 1);
    switch (key) {
      case "image" -> partition.setImage(existing(value));
      case "source" -> partition.setSource(existing(value));
      case "size" -> partition.setSize(Sizes.parse(value));
      case "group" -> partition.setGroup(value);
      default -> throw unknownKey(key, PARTITION_KEYS);
    }
  }

  private void exclude(String paths) throws IOException {
    for (String path : paths.split(",")) {
      recipe.exclude(inside(path.strip()));
    }
  }

  private Path existing(String relative) throws IOException {
    Path path = inside(relative);
    if (!Files.exists(path)) {
      throw new InputException("'%s' does not exist in the package folder.".formatted(relative));
    }
    return path;
  }

  /** A folder is as untrusted as a zip: its recipe must not pull in other files of the host. */
  private Path inside(String relative) throws IOException {
    Path path;
    try {
      path = folder.resolve(relative).normalize();
    } catch (InvalidPathException e) {
      throw new InputException("'%s' is not a path.".formatted(relative), e);
    }
    Path real = Files.exists(path) ? path.toRealPath() : path;
    if (!real.startsWith(folder) || real.equals(folder)) {
      throw new InputException("'%s' does not lie inside the package folder.".formatted(relative));
    }
    return real;
  }

  private static String oneOf(String value, String first, String second) throws InputException {
    if (!value.equals(first) && !value.equals(second)) {
      throw new InputException(
          "Expected '%s' or '%s', found '%s'.".formatted(first, second, value));
    }
    return value;
  }

  private static InputException unknownKey(String key, List<String> known) {
    return new InputException(
        "A recipe has no setting '%s'.%s".formatted(key, Spelling.suggestion(key, known)));
  }
}
