package org.recoveryworkbench.engine.internal.check;

import static org.recoveryworkbench.ota.internal.archive.EntryNames.UPDATER_SCRIPT;
import static org.recoveryworkbench.ota.internal.archive.EntryNames.UPDATE_BINARY;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.edify.internal.validation.CheckedCall;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;

/** Checks that a package has the entries that recovery and the updater look for. */
final class PackageLayout {
  private PackageLayout() {}

  /** Returns the folder that a script is the updater-script of, if its path has that shape. */
  static Optional<Path> rootAround(Path script) {
    Path absolute = script.toAbsolutePath().normalize();
    Path tail = Path.of(UPDATER_SCRIPT);
    return absolute.endsWith(tail)
        ? Stream.iterate(absolute, Path::getParent).skip(tail.getNameCount()).findFirst()
        : Optional.empty();
  }

  /** Reports a package in which recovery finds no update-binary. */
  static Optional<Finding> checkBinary(PackageContents contents) {
    if (contents.find(UPDATE_BINARY).isPresent()) {
      return Optional.empty();
    }
    Optional<String> folder = folderAboveMetaInf(contents);
    if (folder.isPresent()) {
      String message =
          "META-INF must be at the top of the zip; it is under %s, so recovery finds no update-binary. Pack that folder's contents, not the folder.";
      return Optional.of(
          Findings.error(Check.NESTED_PACKAGE, message.formatted(CheckedCall.show(folder.get()))));
    }
    String message =
        "The package has no %s, so recovery gives up before the script is read.%s"
            .formatted(UPDATE_BINARY, nearMiss(contents, UPDATE_BINARY));
    return Optional.of(Findings.error(Check.NO_UPDATE_BINARY, message));
  }

  static Finding missingScript(PackageContents contents) {
    return Findings.error(
        Check.NO_UPDATER_SCRIPT,
        "The package has no %s, so its update-binary exits with status 4.%s"
            .formatted(UPDATER_SCRIPT, nearMiss(contents, UPDATER_SCRIPT)));
  }

  private static Optional<String> folderAboveMetaInf(PackageContents contents) {
    if (contents.find(UPDATER_SCRIPT).isPresent()) {
      return Optional.empty();
    }
    return contents.entries().stream()
        .map(PackageEntry::name)
        .filter(
            name ->
                name.endsWith("/" + UPDATE_BINARY)
                    || name.endsWith("/" + UPDATER_SCRIPT)
                    || name.endsWith("/" + EntryNames.METADATA))
        .map(name -> name.substring(0, name.lastIndexOf("META-INF/")))
        .findFirst();
  }

  /**
   * Names an entry that differs from the wanted one in letter case, in its slashes or by an
   * extension.
   */
  private static String nearMiss(PackageContents contents, String wanted) {
    return contents.entries().stream()
        .map(PackageEntry::name)
        .filter(
            name ->
                name.replace('\\', '/')
                    .replace('_', '-')
                    .replaceFirst("^\\.?/", "")
                    .regionMatches(true, 0, wanted, 0, wanted.length()))
        .findFirst()
        .map(name -> " It has " + CheckedCall.show(name) + "; the name must match exactly.")
        .orElse("");
  }
}
