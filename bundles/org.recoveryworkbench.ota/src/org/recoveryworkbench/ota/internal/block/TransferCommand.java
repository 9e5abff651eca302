package org.recoveryworkbench.ota.internal.block;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.ota.internal.patch.PatchFormat;

/** One command of a transfer list. Hashes are hex SHA-1, and absent before version 3. */
public sealed interface TransferCommand {
  /** Returns the blocks of the partition that the command writes or erases. */
  default RangeSet target() {
    return RangeSet.EMPTY;
  }

  /** Writes zeros. */
  record Zero(RangeSet target) implements TransferCommand {}

  /** Writes the next blocks of the new data. */
  record New(RangeSet target) implements TransferCommand {}

  /** Discards blocks; this does not count as writing them. */
  record Erase(RangeSet target) implements TransferCommand {}

  /** Writes the source as it is, so its hash is that of the target too. */
  record Move(RangeSet target, Source source) implements TransferCommand {}

  /** Writes the source patched with a part of the patch data. */
  record Diff(
      PatchFormat format,
      long patchOffset,
      long patchLength,
      Optional<String> targetHash,
      RangeSet target,
      Source source)
      implements TransferCommand {}

  /** Saves blocks under a number (version 2) or under their hash. */
  record Stash(String id, RangeSet blocks) implements TransferCommand {}

  /** Deletes a stash. */
  record Free(String id) implements TransferCommand {}

  /** Writes the dm-verity tree of {@code data} to {@code target}, if its root is the expected. */
  record ComputeHashTree(RangeSet target, RangeSet data, HashTree tree, String rootHash)
      implements TransferCommand {}

  /** Fails on purpose. */
  record Abort() implements TransferCommand {}

  /** A line whose first word is no command. */
  record Unknown(String word) implements TransferCommand {}

  /** A command with bad arguments. A phone fails only on reaching it. */
  record Malformed(String word, String problem) implements TransferCommand {}

  /**
   * How a command's source buffer is put together. All positions lie inside the buffer.
   *
   * @param blocks the size of the buffer
   * @param ranges what is read from the partition; empty if all comes from stashes
   * @param positions where those blocks go in the buffer
   */
  record Source(
      Optional<String> hash,
      long blocks,
      RangeSet ranges,
      RangeSet positions,
      List<StashUse> stashes) {}

  /** Where the blocks of a stash go in a source buffer. */
  record StashUse(String id, RangeSet positions) {}
}
