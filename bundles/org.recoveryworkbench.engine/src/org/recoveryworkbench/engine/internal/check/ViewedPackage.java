package org.recoveryworkbench.engine.internal.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeSet;
import org.recoveryworkbench.edify.internal.surroundings.PackageView;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;

/** Shows a package to the script's checks. */
final class ViewedPackage implements PackageView {
  private final PackageContents contents;
  private final Optional<Path> folder;
  private final NavigableSet<String> names = new TreeSet<>();

  ViewedPackage(PackageContents contents, Optional<Path> folder) {
    this.contents = contents;
    this.folder = folder;
    contents.entries().forEach(entry -> names.add(entry.name()));
  }

  PackageContents contents() {
    return contents;
  }

  @Override
  public NavigableSet<String> names() {
    return names;
  }

  @Override
  public OptionalLong size(String entry) {
    return contents.find(entry).filter(found -> !found.isGenerated()).stream()
        .mapToLong(PackageEntry::size)
        .findFirst();
  }

  @Override
  public Optional<Path> hostFile(String name) {
    // Only names that the folder's own listing gave are resolved, so none leads out of it.
    return folder
        .filter(root -> names.contains(name) || hasFolder(name))
        .map(root -> root.resolve(name))
        .filter(Files::exists);
  }
}
