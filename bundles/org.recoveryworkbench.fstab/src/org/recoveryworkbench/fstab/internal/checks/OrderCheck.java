package org.recoveryworkbench.fstab.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.recoveryworkbench.fstab.internal.syntax.Field;
import org.recoveryworkbench.fstab.internal.syntax.Format;
import org.recoveryworkbench.fstab.internal.syntax.Role;
import org.recoveryworkbench.fstab.internal.syntax.Row;
import org.recoveryworkbench.fstab.internal.vocabulary.Vocabulary;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.TextEdit;

/** Finds a row whose device, mount point and type are in the order of neither format. */
final class OrderCheck {
  private static final int LEADING_FIELDS = 3;

  private final Audience audience;
  private final Report report;

  OrderCheck(Audience audience, Report report) {
    this.audience = audience;
    this.report = report;
  }

  /** Tells whether the row is shuffled, in which case no other finding about it would help. */
  boolean check(Row row) {
    List<Field> leading = row.fields().stream().limit(LEADING_FIELDS).toList();
    List<Role> written = leading.stream().map(field -> looksLike(field.text())).toList();
    if (!written.containsAll(orderOf(Format.OLD))
        || written.equals(orderOf(Format.OLD))
        || written.equals(orderOf(Format.FS_MGR))) {
      return false;
    }
    boolean fitsFsMgr = row.fields().size() >= Format.FS_MGR.required().size();
    Format format = audience.isTwrp() && !fitsFsMgr ? Format.OLD : audience.format();
    List<Role> wanted = orderOf(format);
    List<TextEdit> edits = new ArrayList<>();
    for (int i = 0; i < LEADING_FIELDS; i++) {
      String text = leading.get(written.indexOf(wanted.get(i))).text();
      edits.add(new TextEdit(leading.get(i).span(), text));
    }
    report.warn(
        FstabCode.FIELD_ORDER,
        new Span(row.span().start(), leading.get(LEADING_FIELDS - 1).end()),
        "Recovery cannot use this row: the %s format starts with %s."
            .formatted(
                format, wanted.stream().map(Role::toString).collect(Collectors.joining(", "))),
        new Fix.Edit("Put the fields in order", edits));
    return true;
  }

  private static List<Role> orderOf(Format format) {
    return format.required().subList(0, LEADING_FIELDS);
  }

  private static Role looksLike(String text) {
    if (text.startsWith("/")) {
      return text.startsWith("/dev/block/") ? Role.DEVICE : Role.MOUNT_POINT;
    }
    // 'none' and 'auto' also stand for a device or a mount point.
    boolean type = Vocabulary.TYPES.find(text).isPresent() && !VolumeChecks.NOWHERE.contains(text);
    return type ? Role.TYPE : Role.SURPLUS;
  }
}
