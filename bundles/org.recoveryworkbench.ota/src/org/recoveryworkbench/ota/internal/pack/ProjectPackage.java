package org.recoveryworkbench.ota.internal.pack;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.FolderPackage;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;

/** A package folder together with the entries that its recipe adds. */
public final class ProjectPackage implements PackageContents {
  private final Optional<PackageContents> files;
  private final SortedMap<String, PackageEntry> entries = new TreeMap<>();
  private final Map<String, byte[]> madeHere = new HashMap<>();

  /** Without a folder, the recipe alone makes the package. */
  ProjectPackage(Optional<Path> folder, Recipe recipe, List<Path> alsoLeftOut) throws IOException {
    Set<Path> leftOut = new HashSet<>();
    for (Path path : Stream.concat(recipe.inputs().stream(), alsoLeftOut.stream()).toList()) {
      if (Files.exists(path)) {
        leftOut.add(path.toRealPath());
      }
    }
    files =
        folder.isEmpty()
            ? Optional.empty()
            : Optional.of(FolderPackage.open(folder.get(), leftOut::contains));
    files.ifPresent(found -> found.entries().forEach(entry -> entries.put(entry.name(), entry)));
    for (String generated : ImageEncoder.of(recipe).entryNames()) {
      if (entries.put(generated, PackageEntry.file(generated, PackageEntry.UNKNOWN_SIZE)) != null) {
        throw new InputException(
            "%s holds '%s', which is also made from an image. Keep one."
                .formatted(name(), generated));
      }
    }
    addMetadata(recipe);
    addUpdater(recipe);
  }

  public static ProjectPackage open(Path folder) throws IOException {
    return new ProjectPackage(Optional.of(folder), RecipeFile.read(folder), List.of());
  }

  private void addMetadata(Recipe recipe) throws IOException {
    Optional<PackageMetadata> own = PackageMetadata.of(this);
    if (recipe.metadata().isEmpty()
        && (own.isPresent() || recipe.partitions().isEmpty() && !recipe.namesRelease())) {
      return;
    }
    Map<String, String> values = new TreeMap<>();
    values.put("ota-type", recipe.isAb() ? "AB" : recipe.partitions().isEmpty() ? "FILE" : "BLOCK");
    if (recipe.namesRelease()) {
      values.put("post-sdk-level", Integer.toString(recipe.release().sdkLevel()));
    }
    own.ifPresent(metadata -> values.putAll(metadata.values()));
    values.putAll(recipe.metadata());
    add(EntryNames.METADATA, ByteText.encode(new PackageMetadata(values).text()));
  }

  private void addUpdater(Recipe recipe) {
    boolean needsScript =
        !recipe.isAb()
            && !recipe.partitions().isEmpty()
            && !entries.containsKey(EntryNames.UPDATER_SCRIPT);
    if (needsScript) {
      add(EntryNames.UPDATER_SCRIPT, ByteText.encode(new BlockEncoder(recipe).script()));
    }
    if ((needsScript || recipe.usesPlaceholderUpdater())
        && !entries.containsKey(EntryNames.UPDATE_BINARY)) {
      add(EntryNames.UPDATE_BINARY, PlaceholderUpdater.bytes());
    }
  }

  /** Adds or replaces an entry. */
  void add(String entryName, byte[] content) {
    madeHere.put(entryName, content);
    entries.put(entryName, PackageEntry.file(entryName, content.length));
  }

  boolean hasPlaceholderUpdater() {
    return madeHere.containsKey(EntryNames.UPDATE_BINARY);
  }

  @Override
  public String name() {
    return files.map(PackageContents::name).orElse("The package");
  }

  @Override
  public List<PackageEntry> entries() {
    return List.copyOf(entries.values());
  }

  @Override
  public Optional<PackageEntry> find(String entryName) {
    PackageEntry entry = entries.get(entryName);
    return entry == null ? Optional.empty() : Optional.of(entry);
  }

  @Override
  public InputStream open(PackageEntry entry) throws IOException {
    if (entry.isGenerated()) {
      throw new InputException(
          "%s: '%s' does not exist until the folder is packed.".formatted(name(), entry.name()));
    }
    byte[] content = madeHere.get(entry.name());
    return content == null ? files.orElseThrow().open(entry) : new ByteArrayInputStream(content);
  }

  @Override
  public void close() {
    // Only the streams hold files open.
  }
}
