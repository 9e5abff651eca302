package org.recoveryworkbench.engine.internal.updater.block;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.engine.internal.updater.process.Buffers;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.block.TransferCommand;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * Puts together what a {@code move} or a diff reads. Mirrors LoadSrcTgtVersion3 and
 * PerformCommandStash in blockimg.cpp, Android 10.
 */
final class SourceLoader {
  private final UpdaterProcess process;
  private final Image image;
  private final Stashes stashes;

  /** The stashes that verifying only remembers, and reads from the partition when they are used. */
  private final Map<String, RangeSet> remembered = new HashMap<>();

  /** Why a stash could not be made, to explain the command that then misses it. */
  private final Map<String, String> unusable = new HashMap<>();

  SourceLoader(UpdaterProcess process, Image image, Stashes stashes) {
    this.process = process;
    this.image = image;
    this.stashes = stashes;
  }

  /**
   * Carries out a {@code stash} command, and tells whether it saved anything.
   *
   * @param hashed whether the id is the hash of the blocks
   * @param saves false to remember the blocks instead
   */
  boolean stash(TransferCommand.Stash command, boolean hashed, boolean saves) throws IOException {
    String id = command.id();
    if (hashed && findVerified(id).isPresent()) {
      return false;
    }
    ByteSource blocks = image.read(command.blocks());
    String found = hashed ? Digest.SHA_1.hex(blocks) : id;
    if (!found.equals(id)) {
      // No failure yet: the command that needed these blocks may be done already.
      process.console().log("failed to load source blocks for stash " + id);
      unusable.put(id, Diagnosis.mismatch(image.describe(command.blocks()), List.of(id), found));
      return false;
    }
    if (saves) {
      process.console().log("stashing %d blocks to %s".formatted(command.blocks().blocks(), id));
      stashes.save(id, blocks);
    } else {
      remembered.put(id, command.blocks());
    }
    return saves;
  }

  void forget(String id) {
    remembered.remove(id);
    unusable.remove(id);
  }

  /** Copies the source together, so that the target may overlap it. */
  ByteSource assemble(TransferCommand.Source source, Buffers buffers) throws IOException {
    if (source.blocks() > image.device().size() / BLOCK_SIZE) {
      throw new CommandFailure(
          CommandFailure.Kind.READ,
          "Its source has %d blocks, more than all of %s."
              .formatted(source.blocks(), image.name()));
    }
    BlockDevice buffer = buffers.allocate(source.blocks());
    Storage.fill(source.positions().selectWritable(buffer), image.read(source.ranges()).stream());
    for (TransferCommand.StashUse use : source.stashes()) {
      Optional<ByteSource> stash = find(use.id());
      if (stash.isPresent()) {
        Storage.fill(use.positions().selectWritable(buffer), stash.get().stream());
      } else {
        process.console().log("failed to load stash " + use.id());
      }
    }
    return buffer;
  }

  /** Returns the stash that is named by its hash. One with other content is deleted. */
  Optional<ByteSource> findVerified(String hash) throws IOException {
    Optional<ByteSource> stash = find(hash);
    if (stash.isEmpty() || Digest.SHA_1.hex(stash.get()).equals(hash)) {
      return stash;
    }
    process.console().log("unexpected contents in stash " + hash);
    stashes.free(hash);
    return Optional.empty();
  }

  /** Says which blocks are not as a command expects. */
  String explainMismatch(TransferCommand.Source source, String found) {
    List<String> faults =
        source.stashes().stream()
            .map(use -> unusable.getOrDefault(use.id(), ""))
            .filter(fault -> !fault.isEmpty())
            .toList();
    if (!faults.isEmpty()) {
      return faults.get(0);
    }
    String stashed = Plural.of(source.stashes().size(), "saved range");
    String read =
        source.ranges().rangeCount() == 0
            ? stashed
            : image.describe(source.ranges())
                + (source.stashes().isEmpty() ? "" : " with " + stashed);
    return Diagnosis.mismatch(read, source.hash().stream().toList(), found);
  }

  private Optional<ByteSource> find(String id) throws IOException {
    RangeSet blocks = remembered.get(id);
    return blocks == null ? stashes.find(id) : Optional.of(image.read(blocks));
  }
}
