package org.recoveryworkbench.fstab.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.fstab.internal.syntax.Field;
import org.recoveryworkbench.fstab.internal.syntax.Flag;
import org.recoveryworkbench.fstab.internal.syntax.Format;
import org.recoveryworkbench.fstab.internal.syntax.Role;
import org.recoveryworkbench.fstab.internal.syntax.Row;
import org.recoveryworkbench.fstab.internal.table.Objection;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.TextEdit;

/** Checks that each row has the fields that its reader expects, in the order that it expects. */
final class FormatChecks {
  private final Source source;
  private final Audience audience;
  private final Report report;

  FormatChecks(Source source, Audience audience, Report report) {
    this.source = source;
    this.audience = audience;
    this.report = report;
  }

  void check(List<Row> rows) {
    if (audience.release().isPresent() && Format.readBy(audience.release().get()).isEmpty()) {
      String message = "Stock recovery %s reads no fstab: its volumes are compiled in.";
      report.add(
          FstabCode.WRONG_FORMAT,
          Severity.INFO,
          Span.at(0),
          message.formatted(audience.release().get()),
          List.of());
    } else if (audience.isTwrp()) {
      checkTwrpFlagsUnderStockName(rows);
    } else {
      checkOneFormat(rows);
    }
    for (Row row : rows) {
      checkFieldCount(row);
      checkLineLength(row);
      checkComment(row);
      checkSurplus(row);
    }
  }

  /** A file in the other format is one mistake, however many rows it has. */
  private void checkOneFormat(List<Row> rows) {
    Format format = audience.format();
    List<Row> others = rows.stream().filter(r -> r.isVolume() && r.format() != format).toList();
    if (others.isEmpty()) {
      return;
    }
    Row first = others.get(0);
    Optional<Objection> objection = objection(first);
    String mixed =
        "This row is in the %s format, and others in the %s format. Only TWRP reads both.";
    String message =
        objection.map(Objection::message).orElse(mixed.formatted(first.format(), format));
    if (others.size() > 1) {
      message += " The file has %d such rows.".formatted(others.size());
    }
    List<TextEdit> edits =
        others.stream().map(row -> new TextEdit(row.span(), converted(row))).toList();
    report.add(
        FstabCode.WRONG_FORMAT,
        objection.isPresent() ? Severity.ERROR : Severity.WARNING,
        first.span(),
        message,
        List.of(new Fix.Edit("Convert to the %s format".formatted(format), edits)));
  }

  private static String converted(Row row) {
    Volume volume = Volume.of(row);
    Optional<String> length = volume.flag("length").map(bytes -> "length=" + bytes);
    if (row.format() == Format.OLD) {
      String flags = length.orElse("defaults");
      return String.join(
          " ", volume.device(), volume.mountPoint(), volume.type(), "defaults", flags);
    }
    return String.join(" ", volume.mountPoint(), volume.type(), volume.device(), length.orElse(""))
        .strip();
  }

  private void checkTwrpFlagsUnderStockName(List<Row> rows) {
    if (audience.release().isEmpty() || audience.fileName().contains("twrp")) {
      return;
    }
    String message =
        "Only TWRP reads 'flags='. Stock recovery %s cannot use this row; if the file is for TWRP,"
            + " name it twrp.fstab.";
    rows.stream()
        .flatMap(row -> row.field(Role.TWRP_FLAGS).stream())
        .findFirst()
        .ifPresent(
            flags ->
                report.warn(
                    FstabCode.WRONG_FORMAT,
                    flags.span(),
                    message.formatted(audience.release().get())));
  }

  private void checkFieldCount(Row row) {
    Format format = audience.formatOf(row);
    int lacking = format.required().size() - row.fields().size();
    if (lacking <= 0) {
      return;
    }
    // TWRP needs only three fields. To stock recovery the words of a comment are fields too.
    boolean counted =
        row.isVolume() && (audience.isTwrp() || row.words() >= format.required().size());
    String outcome =
        counted
            ? ""
            : format == Format.FS_MGR && !audience.isTwrp()
                ? " Recovery discards the whole file, and knows no volume."
                : " Recovery makes no proper use of the row.";
    String message = format.describeShortRow(row) + outcome;
    List<Fix> fixes = new ArrayList<>();
    if (row.isVolume()) {
      message += " Write 'defaults' for no flags.";
      fixes.add(Fix.insert("Add 'defaults'", placeForDefaults(row), " defaults".repeat(lacking)));
    }
    report.add(
        FstabCode.SYNTAX, counted ? Severity.WARNING : Severity.ERROR, row.span(), message, fixes);
  }

  /** A lone list of flags such as {@code wait,check} shows that the mount flags are what lacks. */
  private static int placeForDefaults(Row row) {
    List<Flag> flags = row.flags(Role.MOUNT_FLAGS);
    boolean lacksMountFlags = !flags.isEmpty() && flags.stream().allMatch(FlagChecks::isForFsMgr);
    return row.fields().get(row.fields().size() - (lacksMountFlags ? 2 : 1)).end();
  }

  private void checkLineLength(Row row) {
    objection(row)
        .filter(objection -> objection.cause() == Objection.Cause.LONG_LINE)
        .ifPresent(
            objection ->
                report.add(
                    FstabCode.LONG_LINE,
                    Severity.ERROR,
                    row.span(),
                    objection.message(),
                    List.of()));
  }

  private void checkComment(Row row) {
    boolean ignored = row.format() == Format.FS_MGR && !audience.isTwrp();
    if (row.comment().isEmpty() || ignored || !row.isVolume()) {
      return;
    }
    Optional<Objection> dropped =
        objection(row).filter(objection -> objection.cause() == Objection.Cause.BAD_OPTION);
    String outcome =
        dropped
            .map(Objection::message)
            .orElse("TWRP logs each of its words as unhandled; stock recovery may drop the row.");
    String above = source.indentOf(row.line()) + row.comment() + source.lineEnd();
    Span tail = new Span(row.lastField().end(), row.offset() + row.text().length());
    List<TextEdit> edits = List.of(TextEdit.insert(row.offset(), above), new TextEdit(tail, ""));
    report.add(
        FstabCode.TRAILING_COMMENT,
        dropped.isPresent() ? Severity.ERROR : Severity.WARNING,
        row.commentSpan(),
        "Put comments on their own line. " + outcome,
        List.of(new Fix.Edit("Move the comment above the row", edits)));
  }

  private void checkSurplus(Row row) {
    Optional<Field> flags = row.field(Role.FS_MGR_FLAGS);
    Optional<Field> surplus = row.field(Role.SURPLUS);
    if (flags.isEmpty() || surplus.isEmpty()) {
      return;
    }
    Span ignored = new Span(surplus.get().offset(), row.lastField().end());
    report.warn(
        FstabCode.SURPLUS_FIELD,
        ignored,
        "Recovery ignores what follows the fifth field. A list of flags has commas and no blanks.",
        blankInList(row)
            .map(gap -> Fix.replace("Join the flags with a comma", gap, ","))
            .orElse(
                Fix.replace(
                    "Remove what is ignored", new Span(flags.get().end(), ignored.end()), "")));
  }

  /** Returns the blanks, with any comma beside them, that seem to have split a list of flags. */
  private static Optional<Span> blankInList(Row row) {
    for (int i = 3; i <= 4; i++) {
      Field left = row.fields().get(i);
      Field right = row.fields().get(i + 1);
      int before = left.text().endsWith(",") ? 1 : 0;
      int after = right.text().startsWith(",") ? 1 : 0;
      Flag next = new Flag(right.text().split(",", 2)[0], right.offset());
      if (before + after > 0 || (right.role() == Role.SURPLUS && FlagChecks.isForFsMgr(next))) {
        return Optional.of(new Span(left.end() - before, right.offset() + after));
      }
    }
    return Optional.empty();
  }

  private Optional<Objection> objection(Row row) {
    return audience.stockRelease().flatMap(release -> Objection.to(row, release));
  }
}
