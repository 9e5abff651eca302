package org.recoveryworkbench.engine.internal.updater.function;

import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.ACCEPTS_FINISHED_RENAME;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.CHECKS_SYMLINKS;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.REWRITTEN;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.updater.process.Arguments;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** The functions that delete, rename and link files. */
public final class TreeFunctions {
  private static final int PARENT_MODE = 0700;

  private final UpdaterProcess process;
  private final FileTree files;
  private final Storage storage;

  public TreeFunctions(UpdaterProcess process) {
    this.process = process;
    this.files = process.files();
    this.storage = process.storage();
  }

  public void addTo(Map<String, EdifyFunction> table) {
    table.put("delete", call -> delete(call, false));
    table.put("delete_recursive", call -> delete(call, true));
    table.put("rename", this::rename);
    table.put("symlink", this::symlink);
    table.put("retouch_binaries", this::retouch);
    table.put("undo_retouch_binaries", this::retouch);
  }

  private Value delete(Invocation call, boolean recursive) throws Abort, IOException {
    int removed = 0;
    for (String path : call.texts()) {
      try {
        if (files.linkStatus(path).isEmpty()) {
          storage.warnIfNothingCanMatch(path);
          continue;
        }
        if (recursive) {
          files.deleteTree(path);
        } else {
          storage.unlink(path);
        }
        removed++;
      } catch (VolumeException e) {
        // Generated scripts list folders among their files, and emptying a volume ends at its root.
        if (e.errno() != Errno.EISDIR && e.errno() != Errno.EBUSY) {
          process
              .diagnosis()
              .warn("%s() could not remove %s".formatted(call.name(), storage.explain(path, e)));
        }
      }
    }
    return Value.of(Integer.toString(removed));
  }

  private Value rename(Invocation call) throws Abort, IOException {
    String from = Arguments.filled(call, "src_name", "dst_name").get(0);
    String to = call.text(1);
    try {
      files.createDirectories(MountTable.parent(to), PARENT_MODE);
    } catch (VolumeException e) {
      throw process.abort(
          call,
          Cause.RENAME,
          "Creating parent of %s failed, error %s".formatted(to, Diagnosis.errorText(e)),
          storage.explain(to, e));
    }
    try {
      if (!process.has(ACCEPTS_FINISHED_RENAME) || files.exists(from) || !files.exists(to)) {
        files.rename(from, to);
      }
      return Value.of(to);
    } catch (VolumeException e) {
      throw process.abort(
          call,
          Cause.RENAME,
          "Rename of %s to %s failed, error %s".formatted(from, to, Diagnosis.errorText(e)),
          storage.explain(from, e));
    }
  }

  private Value symlink(Invocation call) throws Abort, IOException {
    List<String> arguments = call.texts();
    String target = arguments.get(0);
    int failures = 0;
    for (String link : arguments.subList(1, arguments.size())) {
      try {
        storage.unlink(link);
        if (process.has(CHECKS_SYMLINKS)) {
          files.createDirectories(MountTable.parent(link), PARENT_MODE);
        }
        files.createLink(link, target);
      } catch (VolumeException e) {
        failures++;
        process
            .console()
            .log(
                "symlink: failed to symlink %s to %s: %s"
                    .formatted(link, target, Diagnosis.errorText(e)));
        process
            .diagnosis()
            .partFailed(call, process.has(CHECKS_SYMLINKS), storage.explain(link, e));
      }
    }
    if (failures > 0 && process.has(CHECKS_SYMLINKS)) {
      throw call.abort(
          Cause.SYMLINK,
          process.has(REWRITTEN)
              ? "symlink: Failed to create %d symlink(s)".formatted(failures)
              : "symlink: some symlinks failed");
    }
    return Value.of(process.has(REWRITTEN));
  }

  /** The shift is random on a phone, so there is no result to be faithful to. */
  private Value retouch(Invocation call) throws Abort, IOException {
    List<String> arguments = call.texts();
    for (int i = 0; i < arguments.size(); i += 2) {
      try {
        files.read(arguments.get(i));
      } catch (VolumeException e) {
        throw process.abort(
            call,
            Cause.OPEN,
            "Failed to retouch '%s'.".formatted(arguments.get(i)),
            storage.explain(arguments.get(i), e));
      }
    }
    process
        .diagnosis()
        .assume(
            call.name()
                + "() moves the load addresses of libraries at random. Here it succeeds and leaves them as they are.");
    return Value.TRUE;
  }
}
