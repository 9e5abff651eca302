package org.recoveryworkbench.ota.internal.block;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;

/**
 * The commands that update one partition, in version 1 to 4.
 *
 * @param totalBlocks how many blocks the list says that it writes; only progress uses this
 * @param maxStashEntries 0 in version 1, like {@code maxStashBlocks}
 * @param savedAs how an editor saved the text, if in a way that a phone cannot read
 */
public record TransferList(
    int version,
    long totalBlocks,
    long maxStashEntries,
    long maxStashBlocks,
    List<Line> lines,
    Optional<String> savedAs) {
  public static final int MAX_BYTES = (int) (16 * Sizes.MIB);
  public static final int MAX_LINES = 250_000;

  /** The updaters that accept each version, from version 1 on. */
  private static final List<Releases> ACCEPTED_BY =
      List.of(
          Releases.between(Release.V5_0, Release.V7_1),
          Releases.between(Release.V5_1, Release.V7_1),
          Releases.since(Release.V6),
          Releases.since(Release.V7_0));

  /**
   * A command with its place.
   *
   * @param number the line in the file, from 1
   * @param index the line after the header, from 0, as {@code last_command} counts
   */
  public record Line(int number, int index, String text, TransferCommand command) {}

  public static TransferList read(PackageContents contents, PackageEntry entry) throws IOException {
    return parse(entry.name(), contents.read(entry, MAX_BYTES));
  }

  /** Throws for a bad header or a list past a limit. A bad command is a command of its own. */
  public static TransferList parse(String name, byte[] bytes) throws InputException {
    SavedText saved = SavedText.decode(bytes);
    List<String> text = saved.text().lines().limit(MAX_LINES + 1).toList();
    // Every range has two commas.
    if (bytes.length > MAX_BYTES
        || text.size() > MAX_LINES
        || saved.text().chars().filter(c -> c == ',').count() > 2 * RangeSet.MAX_RANGES) {
      throw new InputException(
          "%s is past the limits of a transfer list: %s, %d lines and %d ranges."
              .formatted(name, Sizes.describe(MAX_BYTES), MAX_LINES, RangeSet.MAX_RANGES));
    }
    long version = headerNumber(name, text, 1, "the version");
    if (version < 1 || version > ACCEPTED_BY.size()) {
      throw new InputException(
          "%s:1: unexpected transfer list version [%d]; there are versions 1 to 4."
              .formatted(name, version));
    }
    long total = headerNumber(name, text, 2, "the number of blocks written");
    long stashEntries = version == 1 ? 0 : headerNumber(name, text, 3, "the number of stashes");
    long stashBlocks =
        version == 1 ? 0 : headerNumber(name, text, 4, "the number of stashed blocks");
    int headerLines = version == 1 ? 2 : 4;
    List<Line> lines = new ArrayList<>();
    for (int i = headerLines; i < text.size(); i++) {
      String line = text.get(i);
      if (!line.isEmpty()) {
        lines.add(new Line(i + 1, i - headerLines, line, CommandParser.parse((int) version, line)));
      }
    }
    return new TransferList(
        (int) version, total, stashEntries, stashBlocks, List.copyOf(lines), savedAs(saved));
  }

  private static long headerNumber(String name, List<String> text, int line, String what)
      throws InputException {
    if (text.size() < line) {
      throw new InputException(
          "%s: too few lines in the transfer list; line %d must be %s."
              .formatted(name, line, what));
    }
    String found = text.get(line - 1);
    return Decimals.parse(found.strip(), Long.MAX_VALUE / BLOCK_SIZE)
        .orElseThrow(
            () ->
                new InputException(
                    "%s:%d: expected %s, found '%s'."
                        .formatted(name, line, what, RangeSet.shortened(found))));
  }

  private static Optional<String> savedAs(SavedText saved) {
    return switch (saved.encoding()) {
      case UTF_8_WITH_BOM -> Optional.of("starts with a byte order mark");
      case UTF_16 -> Optional.of("is saved as UTF-16");
      case UTF_32 -> Optional.of("is saved as UTF-32");
      case PLAIN ->
          saved.text().contains("\r") ? Optional.of("has CR or CRLF line ends") : Optional.empty();
    };
  }

  /** Returns the newest version that a release's updater accepts; none before block updates. */
  public static OptionalInt newestVersion(Release updater) {
    return IntStream.rangeClosed(1, ACCEPTED_BY.size())
        .filter(version -> ACCEPTED_BY.get(version - 1).contains(updater))
        .max();
  }

  /** Returns the releases whose updater accepts this list's version. */
  public Releases acceptedBy() {
    return ACCEPTED_BY.get(version - 1);
  }

  /** Says why an updater stops at the first line, logging "unexpected transfer list version". */
  public Optional<String> objection(Release updater) {
    if (savedAs.isEmpty() && !acceptedBy().contains(updater)) {
      return Optional.of(
          "The transfer list has version %d, which the updater of Android %s does not read (%s does)."
              .formatted(version, updater, acceptedBy()));
    }
    return savedAs.map(
        "The transfer list %s, so a phone cannot read it. Save it as plain text with LF."
            ::formatted);
  }

  /** Describes the first line that is no valid command, starting with its number and a colon. */
  public Optional<String> firstFault() {
    for (Line line : lines) {
      if (line.command instanceof TransferCommand.Unknown unknown) {
        return Optional.of("%d: there is no command '%s'.".formatted(line.number, unknown.word()));
      }
      if (line.command instanceof TransferCommand.Malformed bad) {
        return Optional.of(
            "%d: '%s' is malformed. %s".formatted(line.number, bad.word(), bad.problem()));
      }
    }
    return Optional.empty();
  }

  /** Returns how many blocks the {@code new} commands take from the new data. */
  public long newBlocks() {
    return commands()
        .filter(TransferCommand.New.class::isInstance)
        .mapToLong(command -> command.target().blocks())
        .sum();
  }

  /** Returns how many blocks a partition needs for all that the list writes or erases. */
  public long targetEnd() {
    return commands().mapToLong(command -> command.target().end()).max().orElse(0);
  }

  /** Tells whether the list reads what the partition held before. */
  public boolean isIncremental() {
    return commands()
        .anyMatch(
            command ->
                command instanceof TransferCommand.Move
                    || command instanceof TransferCommand.Diff
                    || command instanceof TransferCommand.Stash);
  }

  public Stream<TransferCommand> commands() {
    return lines.stream().map(Line::command);
  }
}
