package org.recoveryworkbench.engine.internal.updater.program;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** The tools that make, remove and move files. */
final class FileTools {
  private static final int FILE_MODE = 0644;
  private static final int FOLDER_MODE = 0755;

  private final UpdaterProcess process;
  private final FileTree files;
  private final Storage storage;

  FileTools(UpdaterProcess process) {
    this.process = process;
    this.files = process.files();
    this.storage = process.storage();
  }

  private interface Transfer {
    void apply(String source, String target) throws IOException;
  }

  void addTo(Map<String, Model> models) {
    models.put("rm", this::remove);
    models.put("mkdir", this::makeFolders);
    models.put("touch", this::touch);
    models.put("cp", this::copy);
    models.put("mv", this::move);
    models.put("ln", this::link);
  }

  private void remove(List<String> arguments) throws IOException, NotModelled {
    CommandLine line = CommandLine.parse(arguments, "rRfv");
    CommandLine.forEach(
        line.operands(line.has("f") ? 0 : 1),
        path -> {
          if (files.linkStatus(path).isPresent()) {
            remove(path, line.has("rR"));
          } else if (line.has("f")) {
            storage.warnIfNothingCanMatch(path);
          } else {
            throw storage.missing(path);
          }
        });
  }

  private void remove(String path, boolean recursive) throws IOException {
    if (recursive) {
      files.deleteTree(path);
    } else {
      storage.unlink(path);
    }
  }

  private void makeFolders(List<String> arguments) throws IOException, NotModelled {
    CommandLine line = CommandLine.parse(arguments, "pm:v");
    int mode = FileMode.parse(line.value('m').orElse("755")).applyTo(0777, true);
    CommandLine.forEach(
        line.operands(1),
        path -> {
          if (line.has("p")) {
            files.createDirectories(MountTable.parent(path.replaceFirst("/+$", "")), FOLDER_MODE);
            files.createDirectories(path, mode);
          } else {
            files.createDirectory(path, mode);
          }
        });
  }

  private void touch(List<String> arguments) throws IOException, NotModelled {
    CommandLine.forEach(
        CommandLine.parse(arguments, "").operands(1),
        path -> {
          if (!files.exists(path)) {
            files.write(path, new byte[0], FILE_MODE);
          }
          files.setModifiedTime(
              path, process.kernel().machine().clock().instant().getEpochSecond());
        });
  }

  private void copy(List<String> arguments) throws IOException, NotModelled {
    CommandLine line = CommandLine.parse(arguments, "rRapdPfv");
    Copier copier = new Copier(process, line.has("rRa"), line.has("rRadP"), line.has("ap"));
    transfer(line, copier::copy);
  }

  private void move(List<String> arguments) throws IOException, NotModelled {
    transfer(
        CommandLine.parse(arguments, "fv"),
        (source, target) -> {
          try {
            files.rename(source, target);
          } catch (VolumeException e) {
            if (e.errno() != Errno.EXDEV) {
              throw e;
            }
            new Copier(process, true, true, true).copy(source, target);
            files.deleteTree(source);
          }
        });
  }

  private void link(List<String> arguments) throws IOException, NotModelled {
    CommandLine line = CommandLine.parse(arguments, "sfv");
    if (!line.has("s")) {
      throw new NotModelled("a hard link");
    }
    transfer(
        line,
        (target, link) -> {
          if (line.has("f")) {
            storage.unlink(link);
          }
          files.createLink(link, target);
        });
  }

  /** Pairs each source with the last operand or, if that is a folder, with its name in there. */
  private void transfer(CommandLine line, Transfer transfer) throws IOException {
    List<String> operands = line.operands(2);
    String last = operands.get(operands.size() - 1);
    boolean intoFolder = files.status(last).filter(FileStatus::isDirectory).isPresent();
    if (!intoFolder && operands.size() > 2) {
      throw new VolumeException(Errno.ENOTDIR, last);
    }
    CommandLine.forEach(
        operands.subList(0, operands.size() - 1),
        source -> {
          String target = intoFolder ? MountTable.child(last, MountTable.name(source)) : last;
          try {
            transfer.apply(source, target);
          } catch (VolumeException e) {
            throw new InputException(storage.explain(files.exists(source) ? target : source, e));
          }
        });
  }
}
