package org.recoveryworkbench.engine.internal.updater.program;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.storage.internal.fs.FileStatus;

/** {@code chmod} and {@code chown}. */
final class PermissionTools {
  private static final Pattern OWNER = Pattern.compile("(\\w+)(?:[:.](\\w+))?");

  /** The accounts of android_filesystem_config.h that scripts name. */
  private static final Map<String, Integer> ACCOUNTS =
      Map.of("root", 0, "system", 1000, "radio", 1001, "media_rw", 1023, "shell", 2000);

  private final FileTree files;
  private final Storage storage;

  PermissionTools(UpdaterProcess process) {
    this.files = process.files();
    this.storage = process.storage();
  }

  void addTo(Map<String, Model> models) {
    models.put("chmod", this::changeMode);
    models.put("chown", this::changeOwner);
  }

  private void changeMode(List<String> arguments) throws IOException, NotModelled {
    CommandLine line = CommandLine.parse(arguments, "Rfv");
    FileMode mode = FileMode.parse(line.operands(2).get(0));
    change(
        line,
        (path, status) -> files.setMode(path, mode.applyTo(status.mode(), status.isDirectory())));
  }

  private void changeOwner(List<String> arguments) throws IOException, NotModelled {
    CommandLine line = CommandLine.parse(arguments, "Rfv");
    String owner = line.operands(2).get(0);
    Matcher names = OWNER.matcher(owner);
    if (!names.matches()) {
      throw new NotModelled("the owner " + owner);
    }
    int uid = account(names.group(1));
    OptionalInt gid =
        names.group(2) == null ? OptionalInt.empty() : OptionalInt.of(account(names.group(2)));
    change(line, (path, status) -> storage.changeOwner(path, uid, gid.orElse(status.gid())));
  }

  private static int account(String name) throws NotModelled {
    if (name.matches("\\d{1,9}")) {
      return Integer.parseInt(name);
    }
    Integer known = ACCOUNTS.get(name);
    if (known == null) {
      throw new NotModelled("the account " + name);
    }
    return known;
  }

  /** Changes the operands after the first. A link is followed only if it is one of them. */
  private void change(CommandLine line, Storage.Visitor change) throws IOException {
    List<String> operands = line.operands(2);
    CommandLine.forEach(
        operands.subList(1, operands.size()),
        path -> {
          Optional<FileStatus> found = files.status(path);
          if (found.isEmpty()) {
            throw storage.missing(path);
          }
          if (!line.has("R")) {
            change.visit(path, found.get());
            return;
          }
          storage.walk(
              files.mounts().resolve(path, true).path(),
              (below, status) -> {
                if (!status.isLink()) {
                  change.visit(below, status);
                }
              });
        });
  }
}
