package org.recoveryworkbench.ota.internal.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.InputException;

/**
 * An unpacked package, as its files were when it was opened. A symbolic link is an entry of its own
 * and is never followed. What editors and version control keep in a project is left out.
 */
public final class FolderPackage implements PackageContents {
  private static final Set<String> TOOL_FILES =
      Set.of(
          ".git",
          ".gitattributes",
          ".gitignore",
          ".gitkeep",
          ".svn",
          ".project",
          ".settings",
          ".idea",
          ".vscode",
          ".DS_Store",
          "Thumbs.db");

  private record Listed(PackageEntry entry, Path file) {}

  private final Path folder;
  private final Predicate<Path> leftOut;
  private final PackageLimits limits;
  private final SortedMap<String, Listed> listed = new TreeMap<>();

  private FolderPackage(Path folder, Predicate<Path> leftOut) {
    this.folder = folder;
    this.leftOut = leftOut;
    limits = new PackageLimits(folder.toString());
  }

  public static FolderPackage open(Path folder) throws IOException {
    return open(folder, file -> false);
  }

  /** Opens a folder without the files and folders whose real path {@code leftOut} accepts. */
  public static FolderPackage open(Path folder, Predicate<Path> leftOut) throws IOException {
    FolderPackage contents = new FolderPackage(folder, leftOut);
    contents.list(folder.toRealPath(), "");
    return contents;
  }

  private void list(Path directory, String prefix) throws IOException {
    boolean empty = true;
    try (var children = Files.newDirectoryStream(directory)) {
      for (Path child : children) {
        String childName = child.getFileName().toString();
        if (!TOOL_FILES.contains(childName)) {
          empty = false;
          if (!leftOut.test(child)) {
            add(child, prefix + childName);
          }
        }
      }
    }
    if (empty && !prefix.isEmpty()) {
      put(new PackageEntry(prefix, PackageEntry.Kind.DIRECTORY, 0, true), directory);
    }
  }

  private void add(Path file, String entryName) throws IOException {
    BasicFileAttributes status =
        Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    if (status.isSymbolicLink()) {
      put(new PackageEntry(entryName, PackageEntry.Kind.LINK, linkTarget(file).length, true), file);
    } else if (status.isDirectory()) {
      list(file, entryName + "/");
    } else if (status.isRegularFile()) {
      put(PackageEntry.file(entryName, status.size()), file);
    } else {
      throw new InputException(file + " is a pipe, socket or device; a package cannot hold it.");
    }
  }

  private void put(PackageEntry entry, Path file) throws InputException {
    limits.count(entry);
    listed.put(entry.name(), new Listed(entry, file));
  }

  private static byte[] linkTarget(Path link) throws IOException {
    return ByteText.encode(Files.readSymbolicLink(link).toString());
  }

  @Override
  public String name() {
    return folder.toString();
  }

  @Override
  public List<PackageEntry> entries() {
    return listed.values().stream().map(Listed::entry).toList();
  }

  @Override
  public Optional<PackageEntry> find(String entryName) {
    Listed found = listed.get(entryName);
    return found == null ? Optional.empty() : Optional.of(found.entry());
  }

  @Override
  public InputStream open(PackageEntry entry) throws IOException {
    Path file = Objects.requireNonNull(listed.get(entry.name())).file();
    return switch (entry.kind()) {
      case FILE -> Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS);
      case LINK -> new ByteArrayInputStream(linkTarget(file));
      case DIRECTORY -> InputStream.nullInputStream();
    };
  }

  @Override
  public void close() {
    // Only the streams hold files open.
  }
}
