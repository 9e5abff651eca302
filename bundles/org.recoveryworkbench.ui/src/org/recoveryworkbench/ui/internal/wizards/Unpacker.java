package org.recoveryworkbench.ui.internal.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IProgressMonitor;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.check.ProjectSettings;
import org.recoveryworkbench.engine.internal.device.DescriptionFile;
import org.recoveryworkbench.ota.internal.Packages;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.pack.RecipeFile;
import org.recoveryworkbench.ui.internal.parts.MonitorProgress;

/** Unpacks an untrusted zip into a folder. No name leads out of it, and no link is made. */
final class Unpacker {
  /** Files that the workbench would obey, where a phone would not look at them. */
  private static final Pattern INSTRUCTIONS =
      Pattern.compile(
          "(?is)(.*/)?(.*\\.launch|\\.project|\\.git|%s|%s|%s)(/.*)?"
              .formatted(
                  Pattern.quote(RecipeFile.NAME),
                  Pattern.quote(ProjectSettings.FILE_NAME),
                  Pattern.quote(DescriptionFile.NAME)));

  private Unpacker() {}

  /** Returns the names of the entries that were left out. */
  static List<String> unpack(Path zip, Path folder, IProgressMonitor monitor) throws IOException {
    List<String> leftOut = new ArrayList<>();
    try (PackageContents contents = Packages.open(zip)) {
      long total = totalSize(contents, folder);
      Progress progress = new MonitorProgress(monitor);
      long done = 0;
      for (PackageEntry entry : contents.entries()) {
        progress.report(done, total);
        done += entry.size();
        monitor.subTask(entry.name());
        Optional<Path> target = target(folder, entry);
        if (target.isEmpty() || !write(contents, entry, target.get())) {
          leftOut.add(entry.name());
        }
      }
    }
    return leftOut;
  }

  private static long totalSize(PackageContents contents, Path folder) throws IOException {
    long total = (long) contents.entries().stream().mapToDouble(PackageEntry::size).sum();
    long free = Files.getFileStore(folder).getUsableSpace();
    if (total > free) {
      throw new InputException(
          "Unpacked, the zip takes %s, and the workspace's disk has %s free."
              .formatted(Sizes.describe(total), Sizes.describe(free)));
    }
    return total;
  }

  private static Optional<Path> target(Path folder, PackageEntry entry) {
    if (entry.kind() == PackageEntry.Kind.LINK
        || INSTRUCTIONS.matcher(entry.name()).matches()
        || entry.name().contains("\\")) {
      return Optional.empty();
    }
    try {
      Path target = folder.resolve(entry.name());
      return target.equals(target.normalize()) && target.startsWith(folder)
          ? Optional.of(target)
          : Optional.empty();
    } catch (InvalidPathException notOnThisHost) {
      return Optional.empty();
    }
  }

  /** Returns false where two names are one to the host, as {@code A} and {@code a} can be. */
  private static boolean write(PackageContents contents, PackageEntry entry, Path target)
      throws IOException {
    try {
      if (entry.kind() == PackageEntry.Kind.DIRECTORY) {
        Files.createDirectories(target);
        return true;
      }
      Files.createDirectories(target.getParent());
      try (InputStream in = contents.open(entry)) {
        Files.copy(in, target);
      }
      return true;
    } catch (FileAlreadyExistsException clash) {
      return false;
    }
  }
}
