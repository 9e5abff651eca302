package org.recoveryworkbench.fstab.internal.editing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.fstab.internal.syntax.Format;
import org.recoveryworkbench.fstab.internal.syntax.Role;
import org.recoveryworkbench.fstab.internal.syntax.Row;
import org.recoveryworkbench.fstab.internal.table.Objection;
import org.recoveryworkbench.fstab.internal.vocabulary.Vocabulary;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.TextEdit;

/** Aligns the fields of the rows that share a format. Other lines stay as they are. */
final class Columns {
  private static final int GAP = 2;

  /** A longer field pushes the rest of its own row aside, not the whole column. */
  private static final int WIDEST_COLUMN = 100;

  private final List<Row> rows;
  private final Map<Column, Integer> widths = new HashMap<>();
  private final boolean mayBeForShortLines;

  private record Column(Format format, int index) {}

  Columns(List<Row> rows) {
    this.rows = rows;
    this.mayBeForShortLines = rows.stream().noneMatch(Columns::isForLaterRelease);
    for (Row row : rows) {
      for (int i = 0; i < row.fields().size() - 1; i++) {
        int width = row.fields().get(i).text().length();
        if (width <= WIDEST_COLUMN) {
          widths.merge(new Column(row.format(), i), width, Math::max);
        }
      }
    }
  }

  String align(String text) {
    List<TextEdit> edits = new ArrayList<>();
    for (Row row : rows) {
      String aligned = layOut(row, true);
      // Android 4.4 drops a long line, and padding must not be what makes it long.
      boolean dropped = mayBeForShortLines && row.format() == Format.FS_MGR && isLong(aligned);
      Span line = Span.of(row.offset(), row.text().length());
      edits.add(new TextEdit(line, dropped ? layOut(row, false) : aligned));
    }
    return TextEdit.apply(text, edits);
  }

  private String layOut(Row row, boolean padded) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < row.fields().size() - 1; i++) {
      String field = row.fields().get(i).text();
      int slack = widths.getOrDefault(new Column(row.format(), i), 0) - field.length();
      line.append(field).append(" ".repeat(padded ? Math.max(0, slack) + GAP : 1));
    }
    line.append(row.lastField().text());
    return row.comment().isEmpty() ? line.toString() : line + " " + row.comment();
  }

  private static boolean isLong(String line) {
    return line.getBytes(StandardCharsets.UTF_8).length > Objection.LONGEST_LINE_BYTES;
  }

  private static boolean isForLaterRelease(Row row) {
    return row.flags(Role.FS_MGR_FLAGS).stream()
        .flatMap(flag -> Vocabulary.FS_MGR_FLAGS.find(flag.name()).stream())
        .anyMatch(term -> !term.isKnownTo(Release.V4_4));
  }
}
