package org.recoveryworkbench.engine.internal.updater.block;

import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.COMPUTES_HASH_TREES;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.HAS_IO_ERROR_CAUSE;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.RECORDS_EVERY_COMMAND;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.RECORDS_LAST_STASH;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.RESUMES_BLOCK_UPDATES;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.RETRIES_AFTER_FAILED_PATCH;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.SENDS_LOG_LINES;
import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.updater.process.Buffers;
import org.recoveryworkbench.engine.internal.updater.process.CacheSpace;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.Console;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.ota.internal.block.TransferCommand;
import org.recoveryworkbench.ota.internal.block.TransferList;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/**
 * One pass over a transfer list, with what it keeps on /cache so that it can be resumed. Mirrors
 * PerformBlockImageUpdate in blockimg.cpp, Android 6 to 10.
 */
final class BlockUpdate {
  private static final int PROGRESS_DIGITS = 4;
  private static final int QUOTED_CHARACTERS = 200;

  private final UpdaterProcess process;
  private final Console console;
  private final Invocation call;
  private final Transfer transfer;
  private final Image image;
  private final LastCommand lastCommand;
  private final StashFolder folder;
  private final Optional<RunEvent.WriteBoundary> earlierWrite;
  private boolean madeFolder;

  BlockUpdate(UpdaterProcess process, Invocation call, Transfer transfer) {
    this.process = process;
    this.console = process.console();
    this.call = call;
    this.transfer = transfer;
    this.image = transfer.image();
    lastCommand = new LastCommand(process);
    folder = new StashFolder(process, CacheSpace.RECOVERY_FOLDER + "/" + image.key());
    earlierWrite = process.history().lastWrite(image.name());
  }

  Value run() throws Abort, IOException {
    console.log("blockimg version is " + transfer.list().version());
    if (transfer.list().totalBlocks() == 0 && process.has(RESUMES_BLOCK_UPDATES)) {
      return Value.TRUE;
    }
    try {
      madeFolder = usesFolder() && folder.prepare(transfer.list().maxStashBlocks());
    } catch (InputException e) {
      String message =
          "not enough space for stash (%d needed)"
              .formatted(transfer.list().maxStashBlocks() * BLOCK_SIZE);
      return process.failWithCause(call, Cause.STASH_CREATION, message, Failures.describe(e));
    }
    lastCommand.load();
    try (Buffers memory = new Buffers()) {
      CommandRunner runner =
          new CommandRunner(
              process, transfer, usesFolder() ? folder : new MemoryStashes(memory), lastCommand);
      for (TransferList.Line line : transfer.list().lines()) {
        try {
          run(line, runner);
        } catch (InputException e) {
          return fail(line, e);
        }
      }
      finish(runner);
      return Value.TRUE;
    }
  }

  private boolean usesFolder() {
    return process.has(RESUMES_BLOCK_UPDATES) && transfer.list().version() > 1;
  }

  private void run(TransferList.Line line, CommandRunner runner) throws IOException {
    process.kernel().machine().gate().checkRunning();
    requireKnown(line.command());
    if (transfer.writes() && skips(line)) {
      console.log("Skipping already executed command: " + line.index());
      return;
    }
    requireRunnable(line);
    runner.run(line, transfer.writes() || madeFolder);
    if (transfer.writes()) {
      if (process.has(RECORDS_EVERY_COMMAND)) {
        lastCommand.record(line);
      }
      console.send(
          "set_progress "
              + Console.decimal(
                  (double) runner.writtenBlocks() / Math.max(1, transfer.list().totalBlocks()),
                  PROGRESS_DIGITS));
    }
  }

  private void requireKnown(TransferCommand command) throws InputException {
    boolean tooNew =
        (command instanceof TransferCommand.ComputeHashTree
                || command instanceof TransferCommand.Abort)
            && !process.has(COMPUTES_HASH_TREES);
    if (command instanceof TransferCommand.Unknown unknown && unknown.word().isBlank()) {
      throw new InputException("A line must be empty or start with its command, not with a space.");
    }
    if (tooNew || command instanceof TransferCommand.Unknown) {
      throw new InputException(
          "The updater of Android %s has no such command.".formatted(process.release()));
    }
  }

  private void requireRunnable(TransferList.Line line) throws IOException {
    if (line.command() instanceof TransferCommand.Malformed malformed) {
      throw process.crash(call, place(line) + malformed.problem());
    }
    if (line.command() instanceof TransferCommand.Abort) {
      throw new InputException("The list asks to fail here.");
    }
  }

  private boolean skips(TransferList.Line line) {
    if (!lastCommand.covers(line) || !(line.command() instanceof TransferCommand.New)) {
      return lastCommand.covers(line);
    }
    // New data has no positions, so from 10 these commands run again to keep the stream in step.
    boolean skipsNew = process.has(RECORDS_LAST_STASH);
    if (skipsNew
        && transfer.list().lines().stream()
            .anyMatch(
                later ->
                    !lastCommand.covers(later) && later.command() instanceof TransferCommand.New)) {
      process
          .diagnosis()
          .aospFault(
              "on resuming, the updater of Android 9 skips finished 'new' commands without skipping their data, so the later ones write the wrong blocks to %s. Android 10 mended this."
                  .formatted(image.name()));
    }
    return skipsNew;
  }

  private void finish(CommandRunner runner) throws IOException {
    if (!transfer.writes()) {
      console.log("verified partition contents; update may be resumed");
      if (madeFolder) {
        folder.delete();
      }
      return;
    }
    console.log(
        "wrote %d blocks; expected %d"
            .formatted(runner.writtenBlocks(), transfer.list().totalBlocks()));
    if (process.has(SENDS_LOG_LINES)) {
      String name = image.path().substring(image.path().lastIndexOf('/') + 1);
      console.log("stashed %d blocks".formatted(runner.stashedBlocks()));
      console.send("log bytes_written_%s: %d".formatted(name, runner.writtenBlocks() * BLOCK_SIZE));
      console.send("log bytes_stashed_%s: %d".formatted(name, runner.stashedBlocks() * BLOCK_SIZE));
    }
    try {
      if (usesFolder()) {
        folder.delete();
      }
      lastCommand.delete();
      new UpdatedMarker(process, image.key()).set();
    } catch (VolumeException e) {
      console.log("Failed to set updated marker; continuing");
    }
  }

  private Value fail(TransferList.Line line, InputException failure) throws Abort, IOException {
    boolean unresumable =
        failure instanceof CommandFailure command
            && command.kind() == CommandFailure.Kind.UNRESUMABLE;
    String message =
        line.command() instanceof TransferCommand.Unknown unknown
            ? "unexpected command [%s]".formatted(unknown.word())
            : "failed to execute command [%s]".formatted(quoted(line));
    String why =
        place(line)
            + Diagnosis.sentence(Failures.describe(failure))
            + (unresumable ? whatChangedTheSource() : "");
    process.history().gaveUp(image.name(), call.line());
    if (unresumable) {
      lastCommand.delete();
    }
    if (usesFolder() && (unresumable || (!transfer.writes() && madeFolder))) {
      folder.delete();
    }
    causeOf(failure).ifPresent(call::recordCause);
    if (!process.has(RESUMES_BLOCK_UPDATES)) {
      process.diagnosis().explain(call, why);
      throw call.abort(message);
    }
    return process.fail(call, message, why);
  }

  private OptionalInt causeOf(InputException failure) {
    if (failure instanceof CommandFailure command) {
      return switch (command.kind()) {
        case UNRESUMABLE -> OptionalInt.empty();
        case PATCH ->
            process.has(RETRIES_AFTER_FAILED_PATCH)
                ? OptionalInt.of(Cause.PATCH)
                : OptionalInt.empty();
        case HASH_TREE -> OptionalInt.of(Cause.HASH_TREE);
        case READ -> OptionalInt.of(Cause.READ);
      };
    }
    if (failure instanceof VolumeException refused) {
      return OptionalInt.of(
          refused.errno() == Errno.EIO && process.has(HAS_IO_ERROR_CAUSE)
              ? Cause.IO_ERROR
              : Cause.WRITE);
    }
    return OptionalInt.empty();
  }

  private String whatChangedTheSource() throws IOException {
    String text = " These source blocks differ from what the package expects.";
    if (earlierWrite.isPresent()) {
      return text
          + " Line %d of the script last changed %s: %s."
              .formatted(earlierWrite.get().line(), image.name(), earlierWrite.get().action());
    }
    if (FileSystems.probe(image.device()).isPresent() && image.mountCount() > 0) {
      return text
          + " %s was mounted read-write %s, last on %s, and that alone changes blocks."
              .formatted(image.name(), Plural.of(image.mountCount(), "time"), image.mountTime());
    }
    return text;
  }

  private String place(TransferList.Line line) {
    return "%s:%d (%s): "
        .formatted(transfer.listName(), line.number(), line.text().split(" ", 2)[0]);
  }

  private static String quoted(TransferList.Line line) {
    return line.text().length() <= QUOTED_CHARACTERS
        ? line.text()
        : line.text().substring(0, QUOTED_CHARACTERS) + "...";
  }
}
