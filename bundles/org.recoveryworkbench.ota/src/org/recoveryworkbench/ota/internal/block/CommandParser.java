package org.recoveryworkbench.ota.internal.block;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.block.TransferCommand.Source;
import org.recoveryworkbench.ota.internal.block.TransferCommand.StashUse;
import org.recoveryworkbench.ota.internal.patch.PatchFormat;

/** Parses one line of a transfer list. As on a phone, words left over at its end are ignored. */
final class CommandParser {
  private static final int FIRST_VERSION_WITH_STASHES = 2;
  private static final int FIRST_VERSION_WITH_HASHES = 3;

  private final int version;
  private final String line;
  private int at;

  private CommandParser(int version, String line) {
    this.version = version;
    this.line = line;
  }

  static TransferCommand parse(int version, String line) {
    CommandParser parser = new CommandParser(version, line);
    String word = parser.next();
    try {
      return parser.command(word);
    } catch (InputException e) {
      return new TransferCommand.Malformed(word, Failures.describe(e));
    }
  }

  private TransferCommand command(String word) throws InputException {
    return switch (word) {
      case "zero" -> new TransferCommand.Zero(ranges("target"));
      case "new" -> new TransferCommand.New(ranges("target"));
      case "erase" -> new TransferCommand.Erase(ranges("target"));
      case "move" -> transfer(hash("hash"));
      case "bsdiff" -> diff(PatchFormat.BSDIFF);
      case "imgdiff" -> diff(PatchFormat.IMGDIFF);
      case "stash" -> new TransferCommand.Stash(word("stash id"), ranges("source"));
      case "free" -> new TransferCommand.Free(word("stash id"));
      case "compute_hash_tree" -> hashTree();
      case "abort" -> new TransferCommand.Abort();
      default -> new TransferCommand.Unknown(RangeSet.shortened(word));
    };
  }

  private TransferCommand diff(PatchFormat format) throws InputException {
    long offset = number("patch offset", Long.MAX_VALUE);
    long length = number("patch length", Long.MAX_VALUE);
    Optional<String> sourceHash = hash("source hash");
    Optional<String> targetHash = hash("target hash");
    TransferCommand.Move transfer = transfer(sourceHash);
    return new TransferCommand.Diff(
        format, offset, length, targetHash, transfer.target(), transfer.source());
  }

  /** Reads the target and source, which the diffs have in common with {@code move}. */
  private TransferCommand.Move transfer(Optional<String> hash) throws InputException {
    if (version < FIRST_VERSION_WITH_STASHES) {
      RangeSet read = ranges("source");
      Source source = new Source(hash, read.blocks(), read, leading(read), List.of());
      return new TransferCommand.Move(ranges("target"), source);
    }
    RangeSet target = ranges("target");
    long blocks = number("source size", Integer.MAX_VALUE);
    String first = word("source");
    RangeSet read = first.equals("-") ? RangeSet.EMPTY : RangeSet.parse(first);
    RangeSet positions = read.rangeCount() > 0 && hasMore() ? ranges("positions") : leading(read);
    if (positions.blocks() != read.blocks()) {
      throw new InputException(
          "It reads %d blocks but has positions for %d."
              .formatted(read.blocks(), positions.blocks()));
    }
    checkInside(positions, blocks);
    return new TransferCommand.Move(
        target, new Source(hash, blocks, read, positions, stashes(blocks)));
  }

  private List<StashUse> stashes(long bufferBlocks) throws InputException {
    List<StashUse> stashes = new ArrayList<>();
    while (hasMore()) {
      String use = next();
      int colon = use.indexOf(':');
      if (colon < 0) {
        throw new InputException(
            "'%s' is not of the form ID:POSITIONS.".formatted(RangeSet.shortened(use)));
      }
      RangeSet positions = RangeSet.parse(use.substring(colon + 1));
      checkInside(positions, bufferBlocks);
      stashes.add(new StashUse(use.substring(0, colon), positions));
    }
    return List.copyOf(stashes);
  }

  private static RangeSet leading(RangeSet read) throws InputException {
    if (read.blocks() > Integer.MAX_VALUE) {
      throw new InputException(
          "Its source has %d blocks, more than any partition.".formatted(read.blocks()));
    }
    return RangeSet.of(0, read.blocks());
  }

  private static void checkInside(RangeSet positions, long bufferBlocks) throws InputException {
    if (positions.end() > bufferBlocks) {
      throw new InputException(
          "Its source is said to have %d blocks, but needs %d."
              .formatted(bufferBlocks, positions.end()));
    }
  }

  private TransferCommand hashTree() throws InputException {
    RangeSet target = ranges("tree");
    if (target.rangeCount() != 1) {
      throw new InputException("The hash tree must lie in a single range.");
    }
    RangeSet data = ranges("source");
    String algorithm = word("algorithm");
    HashTree tree = HashTree.of(algorithm, hex("salt"));
    return new TransferCommand.ComputeHashTree(
        target, data, tree, HexFormat.of().formatHex(hex("root hash")));
  }

  private byte[] hex(String what) throws InputException {
    try {
      return HexFormat.of().parseHex(word(what));
    } catch (IllegalArgumentException e) {
      throw new InputException("Its %s is not hex.".formatted(what), e);
    }
  }

  private Optional<String> hash(String what) throws InputException {
    return version < FIRST_VERSION_WITH_HASHES ? Optional.empty() : Optional.of(word(what));
  }

  private RangeSet ranges(String what) throws InputException {
    return RangeSet.parse(word(what));
  }

  private long number(String what, long most) throws InputException {
    String word = word(what);
    return Decimals.parse(word, most)
        .orElseThrow(
            () ->
                new InputException(
                    "Its %s, '%s', is not a usable number."
                        .formatted(what, RangeSet.shortened(word))));
  }

  private String word(String what) throws InputException {
    if (!hasMore()) {
      throw new InputException("Its %s is missing.".formatted(what));
    }
    return next();
  }

  private boolean hasMore() {
    return at < line.length();
  }

  private String next() {
    int space = line.indexOf(' ', at);
    int end = space < 0 ? line.length() : space;
    String word = line.substring(at, end);
    at = end + 1;
    return word;
  }
}
