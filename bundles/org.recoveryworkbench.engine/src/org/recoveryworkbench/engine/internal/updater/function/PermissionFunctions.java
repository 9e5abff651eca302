package org.recoveryworkbench.engine.internal.updater.function;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Numbers;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** The functions that set owners, modes, labels and capabilities. */
public final class PermissionFunctions {
  private static final String NOT_CREATED =
      " Nothing in the package or the image creates this path.";

  private final UpdaterProcess process;
  private final Storage storage;

  public PermissionFunctions(UpdaterProcess process) {
    this.process = process;
    this.storage = process.storage();
  }

  public void addTo(Map<String, EdifyFunction> table) {
    table.put("set_perm", this::setPermissions);
    table.put("set_perm_recursive", this::setPermissionsOfTrees);
    table.put("set_metadata", call -> setMetadata(call, false));
    table.put("set_metadata_recursive", call -> setMetadata(call, true));
  }

  private Value setPermissions(Invocation call) throws Abort, IOException {
    List<String> paths = call.texts().subList(3, call.count());
    int uid = number(call, 0, "uid");
    int gid = number(call, 1, "gid");
    int mode = number(call, 2, "mode");
    boolean aborts = process.has(UpdaterTrait.CHECKS_SET_PERM);
    boolean failed = false;
    for (String path : paths) {
      try {
        setOwnerAndMode(path, uid, gid, mode);
      } catch (VolumeException e) {
        failed = true;
        process
            .console()
            .log(
                "set_perm: chown of %s to %d %d failed: %s"
                    .formatted(path, uid, gid, Diagnosis.errorText(e)));
        process.diagnosis().partFailed(call, aborts, explain(path, e));
      }
    }
    if (failed && aborts) {
      throw call.abort("set_perm: some changes failed");
    }
    return Value.FALSE;
  }

  private Value setPermissionsOfTrees(Invocation call) throws Abort, IOException {
    List<String> roots = call.texts().subList(4, call.count());
    int uid = number(call, 0, "uid");
    int gid = number(call, 1, "gid");
    int folderMode = number(call, 2, "dirmode");
    int fileMode = number(call, 3, "filemode");
    for (String root : roots) {
      try {
        storage.walk(
            root,
            (path, status) -> {
              if (!status.isLink()) {
                setOwnerAndMode(path, uid, gid, status.isDirectory() ? folderMode : fileMode);
              }
            });
      } catch (VolumeException e) {
        process.diagnosis().partFailed(call, false, explain(root, e));
      }
    }
    return Value.FALSE;
  }

  private void setOwnerAndMode(String path, int uid, int gid, int mode) throws IOException {
    storage.changeOwner(path, uid, gid);
    process.files().setMode(path, mode & Storage.PERMISSION_BITS);
  }

  private Value setMetadata(Invocation call, boolean recursive) throws Abort, IOException {
    List<String> arguments = call.texts();
    String path = arguments.get(0);
    Optional<FileStatus> status = process.files().linkStatus(path);
    if (status.isEmpty()) {
      String message =
          "%s: Error on lstat of \"%s\": %s".formatted(call.name(), path, Errno.ENOENT.text());
      throw process.abort(
          call,
          Cause.SET_METADATA,
          message,
          explain(path, new VolumeException(Errno.ENOENT, path)));
    }
    Metadata metadata = new Metadata(process, arguments.subList(1, arguments.size()));
    try {
      if (recursive) {
        storage.walk(path, metadata::applyTo);
      } else {
        metadata.applyTo(path, status.get());
      }
      return Value.FALSE;
    } catch (VolumeException e) {
      process.console().print("ApplyParsedPerms: " + Failures.describe(e));
      throw process.abort(
          call, Cause.SET_METADATA, call.name() + ": some changes failed", explain(path, e));
    }
  }

  private String explain(String path, VolumeException failure) throws IOException {
    boolean neverMade =
        failure.errno() == Errno.ENOENT
            && storage.unmountedVolumeOf(path).isEmpty()
            && process.diagnosis().skippedProgram().isEmpty();
    return storage.explain(path, failure) + (neverMade ? NOT_CREATED : "");
  }

  /** Reads as {@code strtoul} with base 0 does, so 755 is not 0755. */
  private static int number(Invocation call, int index, String what) throws Abort, IOException {
    String text = call.text(index);
    Numbers.Prefix number = Numbers.prefix(text, 0);
    if (text.isEmpty() || number.end() != text.length()) {
      throw call.abort("%s: \"%s\" not a valid %s".formatted(call.name(), text, what));
    }
    return (int) number.value();
  }
}
