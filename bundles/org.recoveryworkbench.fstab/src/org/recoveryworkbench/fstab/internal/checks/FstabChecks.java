package org.recoveryworkbench.fstab.internal.checks;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.fstab.internal.syntax.Row;
import org.recoveryworkbench.fstab.internal.syntax.RowParser;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

/** Runs every check on an fstab. */
public final class FstabChecks {
  private FstabChecks() {}

  /** Returns the findings in the order of the text. With no release, any release may read it. */
  public static List<Finding> run(Source source, String fileName, Optional<Release> release) {
    Report report = new Report(source);
    if (source.text().length() > VolumeTable.LIMIT_BYTES) {
      String message =
          "The file is larger than %s, the limit for an fstab, and was not checked."
              .formatted(Sizes.describe(VolumeTable.LIMIT_BYTES));
      report.add(FstabCode.TOO_LARGE, Severity.ERROR, Span.at(0), message, List.of());
      return report.findings();
    }
    List<Row> rows = RowParser.parse(source.text());
    Audience audience = Audience.of(fileName, release, rows);
    new ByteChecks(source, audience, report).check(rows);
    OrderCheck order = new OrderCheck(audience, report);
    List<Row> orderly = rows.stream().filter(row -> !order.check(row)).toList();
    new FormatChecks(source, audience, report).check(orderly);
    List<Row> volumes = orderly.stream().filter(Row::isVolume).toList();
    volumes.forEach(new FlagChecks(audience, report)::check);
    volumes.forEach(new VolumeChecks(report)::check);
    new TableChecks(source, audience, report).check(volumes, rows.isEmpty());
    return report.findings();
  }
}
