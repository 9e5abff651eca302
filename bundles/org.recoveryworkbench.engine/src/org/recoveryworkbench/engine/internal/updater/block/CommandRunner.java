package org.recoveryworkbench.engine.internal.updater.block;

import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.DISCARDS_ON_RETRY;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.RECORDS_LAST_STASH;
import static org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait.VERIFIES_WITHOUT_STASHING;
import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.updater.process.Buffers;
import org.recoveryworkbench.engine.internal.updater.process.CacheSpace;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.block.DeviceWriter;
import org.recoveryworkbench.ota.internal.block.HashTree;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.block.TransferCommand;
import org.recoveryworkbench.ota.internal.block.TransferList;
import org.recoveryworkbench.ota.internal.patch.PatchFormat;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** Carries out, or only verifies, the commands of one transfer list. */
final class CommandRunner {
  private static final int FIRST_VERSION_WITH_HASHES = 3;

  private final UpdaterProcess process;
  private final Transfer transfer;
  private final Image image;
  private final Stashes stashes;
  private final LastCommand lastCommand;
  private final SourceLoader sources;
  private final long newBlocks;
  private long writtenBlocks;
  private long stashedBlocks;

  CommandRunner(
      UpdaterProcess process, Transfer transfer, Stashes stashes, LastCommand lastCommand) {
    this.process = process;
    this.transfer = transfer;
    this.image = transfer.image();
    this.stashes = stashes;
    this.lastCommand = lastCommand;
    sources = new SourceLoader(process, image, stashes);
    newBlocks = transfer.list().newBlocks();
  }

  long writtenBlocks() {
    return writtenBlocks;
  }

  long stashedBlocks() {
    return stashedBlocks;
  }

  /**
   * Runs one command.
   *
   * @param freesStashes whether {@code free} deletes; a verification leaves earlier stashes alone
   */
  void run(TransferList.Line line, boolean freesStashes) throws IOException {
    TransferCommand command = line.command();
    if (command instanceof TransferCommand.Move move) {
      transform(line, move.source(), move.source().hash());
    } else if (command instanceof TransferCommand.Diff diff) {
      transform(line, diff.source(), diff.targetHash());
    } else if (command instanceof TransferCommand.Stash stash) {
      stash(line, stash);
    } else if (command instanceof TransferCommand.Free free) {
      sources.forget(free.id());
      if (freesStashes) {
        stashes.free(free.id());
      }
    } else if (command instanceof TransferCommand.ComputeHashTree tree) {
      computeHashTree(tree);
    } else if (transfer.writes()) {
      overwrite(command);
    }
  }

  private void overwrite(TransferCommand command) throws IOException {
    long blocks = command.target().blocks();
    if (command instanceof TransferCommand.New) {
      log(" writing %d blocks of new data", blocks);
      transfer.data().writeNew(target(command), newBlocks);
      writtenBlocks += blocks;
      return;
    }
    boolean erases = command instanceof TransferCommand.Erase;
    if (erases && image.partition().isEmpty()) {
      throw new InputException(
          "%s is not a block device, so it cannot be erased.".formatted(image.path()));
    }
    log(erases ? " erasing %d blocks" : "  zeroing %d blocks", blocks);
    command.target().selectWritable(image.device()).zero(0, command.target().bytes());
    writtenBlocks += erases ? 0 : blocks;
  }

  private void stash(TransferList.Line line, TransferCommand.Stash stash) throws IOException {
    boolean hashed = transfer.list().version() >= FIRST_VERSION_WITH_HASHES;
    if (sources.stash(
        stash, hashed, transfer.writes() || !process.has(VERIFIES_WITHOUT_STASHING))) {
      stashed(line, stash.blocks().blocks());
    }
  }

  private void stashed(TransferList.Line line, long blocks) throws IOException {
    stashedBlocks += blocks;
    if (process.has(RECORDS_LAST_STASH)) {
      lastCommand.record(line);
    }
  }

  /** Runs a {@code move} or a diff. From version 3 the hashes tell whether it is done already. */
  private void transform(
      TransferList.Line line, TransferCommand.Source source, Optional<String> targetHash)
      throws IOException {
    RangeSet target = line.command().target();
    if (targetHash.isPresent() && Digest.SHA_1.hex(image.read(target)).equals(targetHash.get())) {
      log("skipping %d blocks that are as they should be", target.blocks());
    } else {
      if (!transfer.writes() && lastCommand.covers(line)) {
        log("Previously executed command %d doesn't produce expected target blocks.", line.index());
        lastCommand.delete();
      }
      try (Buffers buffers = new Buffers()) {
        ByteSource buffer = sources.assemble(source, buffers);
        if (source.hash().isPresent()) {
          writeRestartably(line, source, buffer, buffers);
        } else {
          write(line.command(), buffer);
        }
      }
    }
    writtenBlocks += target.blocks();
  }

  /** A source that its own target overlaps is stashed until the write is whole. */
  private void writeRestartably(
      TransferList.Line line, TransferCommand.Source source, ByteSource buffer, Buffers buffers)
      throws IOException {
    String hash = source.hash().orElseThrow();
    boolean overlaps = source.ranges().overlaps(line.command().target());
    String found = Digest.SHA_1.hex(buffer);
    if (!found.equals(hash)) {
      process
          .console()
          .log("failed to verify blocks (expected %s, read %s)".formatted(hash, found));
      Optional<ByteSource> interrupted = overlaps ? sources.findVerified(hash) : Optional.empty();
      if (interrupted.isEmpty()) {
        process.console().log("partition has unexpected contents");
        throw new CommandFailure(
            CommandFailure.Kind.UNRESUMABLE, sources.explainMismatch(source, found));
      }
      write(line.command(), buffers.copyOf(interrupted.get()));
      return;
    }
    boolean stashesSource = overlaps && transfer.writes();
    boolean ownStash = stashesSource && stashes.find(hash).isEmpty();
    if (stashesSource) {
      process
          .console()
          .log("stashing %d overlapping blocks to %s".formatted(source.blocks(), hash));
      new CacheSpace(process).require(buffer.size());
      if (ownStash) {
        stashes.save(hash, buffer);
      }
      stashed(line, source.blocks());
    }
    write(line.command(), buffer);
    if (ownStash) {
      stashes.free(hash);
    }
  }

  private void write(TransferCommand command, ByteSource source) throws IOException {
    if (!transfer.writes()) {
      return;
    }
    if (command instanceof TransferCommand.Diff diff) {
      log("patching %d blocks to %d", source.size() / BLOCK_SIZE, command.target().blocks());
      patch(diff, source, target(command));
    } else {
      log("  moving %d blocks", source.size() / BLOCK_SIZE);
      Storage.fill(target(command), source.stream());
    }
  }

  private void patch(TransferCommand.Diff diff, ByteSource source, BlockDevice target)
      throws IOException {
    try {
      OutputStream out =
          new BufferedOutputStream(
              new DeviceWriter(target), (int) Math.min(Storage.CHUNK_BYTES, target.size()));
      long written = diff.format().apply(source, transfer.data().patch(diff), out, target.size());
      out.flush();
      if (written < target.size()) {
        throw new InputException(
            "The patch gives %d bytes, and its target has %d.".formatted(written, target.size()));
      }
    } catch (VolumeException writeFailure) {
      throw writeFailure;
    } catch (InputException e) {
      process
          .console()
          .log(
              "Failed to apply %s patch."
                  .formatted(diff.format() == PatchFormat.IMGDIFF ? "image" : "bsdiff"));
      throw new CommandFailure(CommandFailure.Kind.PATCH, Failures.describe(e));
    }
  }

  private void computeHashTree(TransferCommand.ComputeHashTree command) throws IOException {
    try (Buffers buffers = new Buffers()) {
      ByteSource data = image.read(command.data());
      BlockDevice tree = buffers.allocate(HashTree.blocksFor(command.data().blocks()));
      String root = HexFormat.of().formatHex(command.tree().write(data, tree, Progress.NONE));
      if (!root.equals(command.rootHash())) {
        throw new CommandFailure(
            CommandFailure.Kind.HASH_TREE,
            "The hash tree of %s should have the root %s, and has %s."
                .formatted(image.describe(command.data()), command.rootHash(), root));
      }
      if (transfer.writes()) {
        long start = command.target().ranges().get(0).start();
        Storage.fill(
            RangeSet.of(start, Math.min(Integer.MAX_VALUE, start + tree.size() / BLOCK_SIZE))
                .selectWritable(image.device()),
            tree.stream());
      }
    }
  }

  private BlockDevice target(TransferCommand command) throws IOException {
    BlockDevice target = command.target().selectWritable(image.device());
    if (process.isRetry() && process.has(DISCARDS_ON_RETRY)) {
      target.zero(0, target.size());
    }
    return target;
  }

  private void log(String format, Object... values) {
    process.console().log(format.formatted(values));
  }
}
