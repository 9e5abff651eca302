package org.recoveryworkbench.fstab.internal.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.core.internal.SavedText.Encoding;
import org.recoveryworkbench.fstab.internal.syntax.Field;
import org.recoveryworkbench.fstab.internal.syntax.Format;
import org.recoveryworkbench.fstab.internal.syntax.Role;
import org.recoveryworkbench.fstab.internal.syntax.Row;

/**
 * Why stock recovery does not take a row as it was meant.
 *
 * @param line counted from 1
 * @param discardsFile whether recovery is left with no volume at all, not just without this one
 */
public record Objection(int line, Cause cause, boolean discardsFile, String message) {
  /** fs_mgr read lines into a buffer of 256 bytes before 5.0. */
  private static final Releases SHORT_LINES = Releases.only(Release.V4_4);

  public static final int LONGEST_LINE_BYTES = 255;

  /** The kinds of objection. */
  public enum Cause {
    ENCODING,
    OTHER_FORMAT,
    TOO_FEW_FIELDS,
    BAD_OPTION,
    LONG_LINE
  }

  /** Returns what every phone has against an encoding other than plain UTF-8. */
  public static Objection to(Encoding encoding) {
    boolean wide = encoding != Encoding.UTF_8_WITH_BOM;
    String message =
        wide
            ? "The file is not saved as UTF-8, so a phone finds no volume in it."
            : "The file starts with a byte order mark, which a phone takes for part of a field.";
    return new Objection(1, Cause.ENCODING, wide, message);
  }

  /** Returns what stock recovery of a release has against a row. */
  public static Optional<Objection> to(Row row, Release release) {
    return Format.readBy(release).flatMap(format -> to(row, release, format));
  }

  private static Optional<Objection> to(Row row, Release release, Format format) {
    boolean discardsFile = format == Format.FS_MGR && row.words() < format.required().size();
    String reader = "Stock recovery " + release;
    String outcome = discardsFile ? "discards the whole file" : "makes no use of the row";
    if (row.format() != format && row.isVolume()) {
      String message = "This row is in the %s format. %s reads only the %s format, and %s.";
      message = message.formatted(row.format(), reader, format, outcome);
      return Optional.of(new Objection(row.line(), Cause.OTHER_FORMAT, discardsFile, message));
    }
    if (row.fields().size() < format.required().size()) {
      String message = "%s %s %s.".formatted(format.describeShortRow(row), reader, outcome);
      return Optional.of(new Objection(row.line(), Cause.TOO_FEW_FIELDS, discardsFile, message));
    }
    if (SHORT_LINES.contains(release)
        && row.text().getBytes(StandardCharsets.UTF_8).length > LONGEST_LINE_BYTES) {
      String message = "%s silently drops a line of more than %d bytes.";
      message = message.formatted(reader, LONGEST_LINE_BYTES);
      return Optional.of(new Objection(row.line(), Cause.LONG_LINE, false, message));
    }
    return badOption(row)
        .map(option -> "%s drops this row: bad option \"%s\".".formatted(reader, option))
        .map(message -> new Objection(row.line(), Cause.BAD_OPTION, false, message));
  }

  /** Mirrors parse_options in roots.c, Android 4.1: it reads the one word after the devices. */
  private static Optional<String> badOption(Row row) {
    if (row.format() != Format.OLD) {
      return Optional.empty();
    }
    List<Field> extras = row.fields().subList(3, row.fields().size());
    int at = !extras.isEmpty() && extras.get(0).role() == Role.SECOND_DEVICE ? 1 : 0;
    String options = at < extras.size() ? extras.get(at).text() : row.comment().split("[ \t]")[0];
    return List.of(options.split(",")).stream()
        .filter(option -> !option.isEmpty() && !option.startsWith("length="))
        .findFirst();
  }

  /** Returns the line and the message, for a warning of a run. */
  @Override
  public String toString() {
    return "line " + line + ": " + message;
  }
}
