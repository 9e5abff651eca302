package org.recoveryworkbench.engine.internal.updater.block;

import java.io.IOException;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.edify.internal.eval.Numbers;
import org.recoveryworkbench.engine.internal.updater.process.CacheSpace;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait;
import org.recoveryworkbench.ota.internal.block.TransferList;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** The file that says how far a transfer list came. All partitions share it. */
final class LastCommand {
  private static final String FILE = CacheSpace.RECOVERY_FOLDER + "/last_command";
  private static final String DRAFT = FILE + ".tmp";
  private static final int NONE = -1;

  private final UpdaterProcess process;
  private final boolean kept;
  private long reached = NONE;

  LastCommand(UpdaterProcess process) {
    this.process = process;
    kept =
        process.has(UpdaterTrait.RECORDS_LAST_STASH)
            || process.has(UpdaterTrait.RECORDS_EVERY_COMMAND);
  }

  /** Reads what an earlier attempt left. A file that makes no sense is deleted. */
  void load() throws IOException {
    if (kept && process.files().exists(FILE)) {
      String[] lines =
          ByteText.decode(process.files().read(FILE).stream().readNBytes(TransferList.MAX_BYTES))
              .strip()
              .split("\n");
      reached = lines.length == 2 ? Numbers.strict(lines[0]).orElse(NONE) : NONE;
      if (reached < 0) {
        delete();
      }
    }
  }

  /** Tells whether the earlier attempt says that it carried out a command. */
  boolean covers(TransferList.Line line) {
    return line.index() <= reached;
  }

  /** A failure costs only the head start of a later attempt, so the update goes on. */
  void record(TransferList.Line line) throws IOException {
    try {
      process.files().write(DRAFT, ByteText.encode(line.index() + "\n" + line.text()), 0660);
      process.files().setOwner(DRAFT, Storage.SYSTEM_USER, Storage.SYSTEM_USER);
      process.files().rename(DRAFT, FILE);
    } catch (VolumeException e) {
      process.console().log("Failed to update the last command file.");
    }
  }

  void delete() throws IOException {
    reached = NONE;
    if (kept) {
      process.storage().unlink(FILE);
    }
  }
}
