package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.cli.internal.report.ChangesJson;
import org.recoveryworkbench.cli.internal.report.Json;
import org.recoveryworkbench.engine.internal.changes.FileFacts;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.Location;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.VolumeException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rwb ls}. */
@Command(description = "List a folder of a device, with each entry's mode, owner, size and label.")
public final class LsCommand extends FileSubcommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "PATH",
      description = "A folder or a file. Default: /.")
  String path = "/";

  @Option(
      names = {"-R", "--recursive"},
      description = "List everything below it, by full path.")
  boolean recursive;

  @Option(names = "--json", description = "Print a JSON array.")
  boolean json;

  private record Entry(String path, FileFacts facts) {}

  @Override
  void run(FileTree files, Terminal terminal) throws IOException {
    boolean folder = files.status(path).filter(FileStatus::isDirectory).isPresent();
    Location start = files.mounts().resolve(path, folder);
    List<Entry> entries = new ArrayList<>();
    if (folder) {
      collect(files, start.path(), entries, terminal);
    } else {
      entries.add(entry(start));
    }
    if (json) {
      terminal.printJson(Json.array(entries, entry -> ChangesJson.file(entry.path, entry.facts)));
    } else {
      entries.forEach(entry -> terminal.print(line(entry)));
    }
  }

  private void collect(FileTree files, String folder, List<Entry> entries, Terminal terminal)
      throws IOException {
    for (String name : files.list(folder)) {
      Location at = files.mounts().resolve(MountTable.child(folder, name), false);
      try {
        Entry entry = entry(at);
        entries.add(entry);
        if (recursive && entry.facts.kind() == FileStatus.Kind.DIRECTORY) {
          collect(files, at.path(), entries, terminal);
        }
      } catch (VolumeException e) {
        if (!at.isMountPoint()) {
          throw e;
        }
        terminal.note(at.path() + " cannot be mounted: " + e.getMessage());
      }
    }
  }

  private static Entry entry(Location at) throws IOException {
    return new Entry(
        at.path(),
        FileFacts.read(at.mount().fileSystem(), at.inner())
            .orElseThrow(() -> new VolumeException(Errno.ENOENT, at.path())));
  }

  private String line(Entry entry) {
    FileFacts facts = entry.facts;
    return "%s %9s %10d %s%s %s%s"
        .formatted(
            facts.permissions(),
            facts.owner(),
            facts.size(),
            facts.label().orElse("-"),
            facts.capabilities() == 0 ? "" : " capabilities=" + facts.hexCapabilities(),
            recursive ? entry.path : entry.path.substring(entry.path.lastIndexOf('/') + 1),
            facts.linkTarget().map(target -> " -> " + target).orElse(""));
  }
}
