package org.recoveryworkbench.fstab.internal.checks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.core.internal.SavedText.Encoding;
import org.recoveryworkbench.fstab.internal.syntax.Field;
import org.recoveryworkbench.fstab.internal.syntax.Flag;
import org.recoveryworkbench.fstab.internal.syntax.Role;
import org.recoveryworkbench.fstab.internal.syntax.Row;
import org.recoveryworkbench.fstab.internal.table.Objection;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

/**
 * Checks what an editor hides: the encoding, the line ends and characters that look like others.
 */
final class ByteChecks {
  /** From Android 10 a flag must match exactly; before, a prefix did. */
  static final Releases EXACT_FLAGS = Releases.since(Release.V10);

  private static final Pattern ODD =
      Pattern.compile("[\\p{Cf}\\p{Z}\\p{Cc}\u201C\u201D\u201E&&[^ \t]]");
  private static final Set<String> VITAL_FLAGS = Set.of("logical", "slotselect");

  private final Source source;
  private final Audience audience;
  private final Report report;

  ByteChecks(Source source, Audience audience, Report report) {
    this.source = source;
    this.audience = audience;
    this.report = report;
  }

  void check(List<Row> rows) {
    checkEncoding();
    checkLineEnds(rows);
    rows.forEach(row -> row.fields().forEach(this::checkCharacters));
  }

  private void checkEncoding() {
    if (source.encoding() != Encoding.PLAIN) {
      String message = Objection.to(source.encoding()).message();
      report.add(
          FstabCode.ENCODING, Severity.ERROR, source.line(1), message, List.of(Fix.saveAsUtf8()));
    }
  }

  private void checkLineEnds(List<Row> rows) {
    int first = source.text().indexOf('\r');
    if (first < 0) {
      return;
    }
    List<Row> affected =
        rows.stream().filter(row -> source.text().startsWith("\r", row.lastField().end())).toList();
    if (!source.text().startsWith("\r\n", first)) {
      reportLineEnds(
          Severity.ERROR,
          source.line(source.lineOf(first)),
          "This line ends with a carriage return alone. A phone sees no line end there.");
    } else if (!affected.isEmpty()) {
      Optional<Row> broken = affected.stream().filter(this::breaksOnCarriageReturn).findFirst();
      reportLineEnds(
          broken.isPresent() ? Severity.ERROR : Severity.WARNING,
          broken.orElse(affected.get(0)).lastField().span(),
          "This file has CRLF line ends. A phone keeps the carriage return in the last field of"
              + " each row, so a device there is not found and, from Android 10, a flag is lost.");
    }
  }

  private void reportLineEnds(Severity severity, Span span, String message) {
    report.add(FstabCode.LINE_ENDS, severity, span, message, List.of(Fix.lineFeeds(source)));
  }

  private boolean breaksOnCarriageReturn(Row row) {
    if (audience.isTwrp()) {
      return false;
    }
    List<Flag> flags = row.lastField().flags();
    return row.lastField().role() == Role.DEVICE
        || (audience.stockRelease().filter(EXACT_FLAGS::contains).isPresent()
            && !flags.isEmpty()
            && VITAL_FLAGS.contains(flags.get(flags.size() - 1).text()));
  }

  private void checkCharacters(Field field) {
    Matcher odd = ODD.matcher(field.text());
    if (odd.find()) {
      String message =
          "This field holds the character U+%04X, which a phone takes neither for a blank nor for"
              + " a quote.";
      String mended =
          field.text().replaceAll("[\u201C\u201D\u201E]", "\"").replaceAll("\\p{Z}", " ");
      report.warn(
          FstabCode.ODD_CHARACTER,
          new Span(field.offset() + odd.start(), field.offset() + odd.end()),
          message.formatted(field.text().codePointAt(odd.start())),
          Fix.replace("Use plain characters", field.span(), ODD.matcher(mended).replaceAll("")));
    }
    if (field.text().chars().filter(c -> c == '"').count() % 2 == 1) {
      int quote = field.text().lastIndexOf('"');
      int separator = field.text().indexOf(';', quote);
      int end = separator < 0 ? field.text().stripTrailing().length() : separator;
      report.warn(
          FstabCode.UNCLOSED_QUOTE,
          new Span(field.offset() + quote, field.end()),
          "This quote is never closed, so the rest of the line becomes part of the value.",
          Fix.insert("Close the quote", field.offset() + end, "\""));
    }
  }
}
