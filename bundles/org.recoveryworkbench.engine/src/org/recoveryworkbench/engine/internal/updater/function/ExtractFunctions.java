package org.recoveryworkbench.engine.internal.updater.function;

import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.EXTRACTS_PRIVATE_FILES;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.REWRITTEN;

import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.storage.internal.fs.Errno;

/** The functions that take entries out of the package. */
public final class ExtractFunctions {
  /** 1 August 2008, the time of every extracted file. */
  private static final long TIMESTAMP = 1_217_592_000;

  private final UpdaterProcess process;
  private final ZipPackage zip;
  private final Storage storage;

  public ExtractFunctions(UpdaterProcess process) {
    this.process = process;
    this.zip = process.zip();
    this.storage = process.storage();
  }

  public void addTo(Map<String, EdifyFunction> table) {
    table.put("package_extract_file", this::extractFile);
    table.put("package_extract_dir", this::extractFolder);
  }

  private Value extractFile(Invocation call) throws Abort, IOException {
    String name = call.texts().get(0);
    PackageEntry entry;
    try {
      entry = zip.require(name);
    } catch (InputException e) {
      if (call.count() == 1 && process.has(REWRITTEN)) {
        throw process.abort(
            call,
            Cause.PACKAGE_EXTRACTION,
            "package_extract_file(): no %s in package".formatted(name),
            Failures.describe(e));
      }
      Value failed =
          process.fail(
              call, "package_extract_file: no %s in package".formatted(name), Failures.describe(e));
      return call.count() == 1 ? Value.INVALID_BLOB : failed;
    }
    return call.count() == 1
        ? new Value.Blob(name, entry.size(), () -> zip.open(entry))
        : extractTo(call, entry, call.text(1));
  }

  private Value extractTo(Invocation call, PackageEntry entry, String path) throws IOException {
    try (InputStream content = zip.open(entry)) {
      storage.write(path, content, process.has(EXTRACTS_PRIVATE_FILES) ? 0600 : 0644);
      return Value.TRUE;
    } catch (InputException e) {
      process
          .kernel()
          .partitionAt(path)
          .ifPresent(partition -> process.history().gaveUp(partition.name(), call.line()));
      boolean lacksFolder = Diagnosis.errno(e) == Errno.ENOENT && !path.startsWith("/dev/");
      return process.fail(
          call,
          "package_extract_file: can't open %s for write: %s"
              .formatted(path, Diagnosis.errorText(e)),
          storage.explain(path, e) + (lacksFolder ? " This function makes no folders." : ""));
    }
  }

  /** Mirrors mzExtractRecursive in minzip/Zip.c, which stops at the first failure. */
  private Value extractFolder(Invocation call) throws Abort, IOException {
    String folder = call.texts().get(0);
    String destination = call.text(1);
    if (folder.startsWith("/") || !destination.startsWith("/")) {
      return process.fail(
          call,
          folder.startsWith("/")
              ? "mzExtractRecursive(): zipDir must be a relative path."
              : "mzExtractRecursive(): targetDir must be an absolute path.",
          "The folder of the package must not start with '/', and the destination must.");
    }
    String prefix = folder.isEmpty() || folder.endsWith("/") ? folder : folder + "/";
    List<PackageEntry> entries =
        zip.entries().stream()
            .filter(
                entry ->
                    entry.name().startsWith(prefix) && entry.kind() != PackageEntry.Kind.DIRECTORY)
            .sorted(Comparator.comparing(PackageEntry::name))
            .toList();
    if (entries.isEmpty()) {
      process
          .diagnosis()
          .warn(
              "The package has no files below '%s', so package_extract_dir() extracts nothing.%s"
                  .formatted(folder, suggestion(prefix)));
    }
    for (PackageEntry entry : entries) {
      String path = MountTable.child(destination, entry.name().substring(prefix.length()));
      try {
        extract(entry, path);
      } catch (InputException e) {
        return process.fail(
            call,
            "Error extracting \"%s\": %s".formatted(path, Diagnosis.errorText(e)),
            "It stopped at '%s'. %s".formatted(entry.name(), storage.explain(path, e)));
      }
    }
    process.console().log("Extracted %d file(s)".formatted(entries.size()));
    return Value.TRUE;
  }

  private void extract(PackageEntry entry, String path) throws IOException {
    if (entry.kind() == PackageEntry.Kind.LINK) {
      process
          .diagnosis()
          .warn(
              "'%s' is a link in the package, but a phone extracts it as a plain file that holds the link's target. Make links with symlink()."
                  .formatted(entry.name()));
    }
    if (List.of(entry.name().split("/")).contains("..")) {
      process
          .diagnosis()
          .warn(
              "The entry '%s' has '..' in its name, and so can land outside the destination. It stays inside the device."
                  .formatted(entry.name()));
    }
    process.files().createDirectories(MountTable.parent(path), 0755);
    try (InputStream content = zip.open(entry)) {
      process.files().write(path, content, 0644);
    }
    process.files().setModifiedTime(path, TIMESTAMP);
  }

  private String suggestion(String prefix) {
    Set<String> folders = new TreeSet<>();
    for (PackageEntry entry : zip.entries()) {
      for (int slash = entry.name().indexOf('/');
          slash >= 0 && slash < 2 * prefix.length();
          slash = entry.name().indexOf('/', slash + 1)) {
        folders.add(entry.name().substring(0, slash + 1));
      }
    }
    folders.remove(prefix);
    return Spelling.suggestion(prefix, folders);
  }
}
