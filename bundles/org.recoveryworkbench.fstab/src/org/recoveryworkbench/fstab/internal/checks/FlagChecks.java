package org.recoveryworkbench.fstab.internal.checks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.fstab.internal.syntax.Field;
import org.recoveryworkbench.fstab.internal.syntax.Flag;
import org.recoveryworkbench.fstab.internal.syntax.Role;
import org.recoveryworkbench.fstab.internal.syntax.Row;
import org.recoveryworkbench.fstab.internal.table.Objection;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.fstab.internal.vocabulary.Term;
import org.recoveryworkbench.fstab.internal.vocabulary.ValueForm;
import org.recoveryworkbench.fstab.internal.vocabulary.Vocabulary;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.TextEdit;

/** Checks the flags and options of a row. A phone ignores most bad ones, so these are warnings. */
final class FlagChecks {
  private static final Set<String> PLACEHOLDERS = Set.of("NULL", "null");

  /** Judging a flag may read its whole row, so a row of junk would take quadratic time. */
  private static final int MOST_FLAGS_OF_A_ROW = 100;

  private final Audience audience;
  private final Report report;

  FlagChecks(Audience audience, Report report) {
    this.audience = audience;
    this.report = report;
  }

  /** Tells whether a flag has a meaning in the fifth field and none in the fourth. */
  static boolean isForFsMgr(Flag flag) {
    return Vocabulary.FS_MGR_FLAGS.find(flag.name()).isPresent()
        && Vocabulary.find(Role.MOUNT_FLAGS, false, flag.name()).isEmpty()
        && !flag.name().equals("quota") // Also an option of ext4.
        && !flag.name().equals("device");
  }

  void check(Row row) {
    int seen = 0;
    for (Field field : row.fields()) {
      for (Flag flag : field.flags()) {
        if (++seen > MOST_FLAGS_OF_A_ROW) {
          return;
        }
        Optional<Term> term = Vocabulary.find(field.role(), audience.isTwrp(), flag.name());
        if (isListWithOtherSeparator(field, flag)) {
          reportSeparator(field, flag);
        } else if (term.isPresent()) {
          checkKnown(field, flag, term.get());
        } else {
          checkUnknown(row, field, flag);
        }
      }
    }
  }

  private boolean isListWithOtherSeparator(Field field, Flag flag) {
    List<Flag> items = flag.split(otherSeparator(field));
    return field.role() != Role.OPTIONS
        && !flag.name().equals("fsflags")
        && items.size() > 1
        && items.stream()
            .allMatch(
                item -> Vocabulary.find(field.role(), audience.isTwrp(), item.name()).isPresent());
  }

  private void reportSeparator(Field field, Flag flag) {
    String proper = field.role() == Role.TWRP_FLAGS ? ";" : ",";
    String mended =
        flag.split(otherSeparator(field)).stream()
            .map(Flag::text)
            .collect(Collectors.joining(proper));
    report.warn(
        FstabCode.FLAG_SEPARATOR,
        flag.span(),
        "A phone reads this as one flag: the %s are separated by '%s'."
            .formatted(field.role(), proper),
        Fix.changeTo(flag.span(), mended));
  }

  private static char otherSeparator(Field field) {
    return field.role() == Role.TWRP_FLAGS ? ',' : ';';
  }

  private void checkKnown(Field field, Flag flag, Term term) {
    Optional<Release> unaware = audience.stockRelease().filter(release -> !term.isKnownTo(release));
    boolean twrpsOwn = audience.isTwrp() && field.role() == Role.FS_MGR_FLAGS;
    String tail = flag.hasValue() ? "=" + flag.value() : "";
    if (unaware.isPresent() && field.role() == Role.FS_MGR_FLAGS) {
      report.warn(
          FstabCode.FLAG_RELEASE,
          flag.nameSpan(),
          "Android %s does not know '%s', so it has no effect. It is in %s."
              .formatted(unaware.get(), term.name(), term.releases()),
          removal(field, flag));
    } else if (!term.value().accepts(tail)
        && !(twrpsOwn
            && Vocabulary.TWRP_FLAGS
                .find(flag.name())
                .filter(t -> t.value().accepts(tail))
                .isPresent())) {
      reportValue(flag, term);
    }
  }

  private void reportValue(Flag flag, Term term) {
    String found = flag.hasValue() ? ", not " + Report.quote(flag.value()) : "";
    String message = "'%s' takes %s%s. A phone ignores or misreads it.";
    Optional<String> meant =
        term.value() == ValueForm.NONE
            ? Optional.of(term.name())
            : Spelling.nearest(flag.value(), term.value().words()).map(v -> term.name() + "=" + v);
    report.add(
        FstabCode.FLAG_VALUE,
        Severity.WARNING,
        flag.span(),
        message.formatted(term.name(), term.value(), found),
        meant.map(text -> Fix.changeTo(flag.span(), text)).stream().toList());
  }

  private void checkUnknown(Row row, Field field, Flag flag) {
    String name = Report.quote(flag.name());
    switch (field.role()) {
      case MOUNT_FLAGS -> checkMountOption(row, field, flag);
      case OPTIONS -> checkOldOption(row, field, flag);
      case TWRP_FLAGS -> reportUnknown(field, flag, "TWRP logs " + name + " as an unhandled flag.");
      default -> {
        if (Vocabulary.find(Role.MOUNT_FLAGS, false, flag.name()).isPresent()) {
          reportMisplaced(row, field, flag, Role.MOUNT_FLAGS);
        } else {
          reportUnknown(field, flag, "Unknown flag " + name + ". " + fateOfUnknown(flag));
        }
      }
    }
  }

  private String fateOfUnknown(Flag flag) {
    return takenFor(flag, Vocabulary.FS_MGR_FLAGS)
        .map(known -> "This release takes it for '" + known + "'; Android 10 ignores it.")
        .orElse("A phone ignores it, unless its vendor has added it.");
  }

  /** The kernel knows too many options to list, so only a near miss of a known one is reported. */
  private void checkMountOption(Row row, Field field, Flag flag) {
    Optional<String> near =
        Report.nearest(flag.name(), Vocabulary.termsFor(Role.MOUNT_FLAGS, false))
            .filter(known -> isSlip(flag.name(), known));
    Optional<String> prefix = takenFor(flag, Vocabulary.MOUNT_FLAGS);
    if (isForFsMgr(flag)) {
      reportMisplaced(row, field, flag, Role.FS_MGR_FLAGS);
    } else if (near.isPresent() && !Volume.of(row).isRaw()) {
      String message = "%s goes to the file system as an option, and the mount may fail.";
      reportUnknown(field, flag, message.formatted(Report.quote(flag.name())));
    } else if (prefix.isPresent()) {
      report.warn(
          FstabCode.FLAG_PREFIX,
          flag.nameSpan(),
          "Up to Android 9 a flag matches by its start: %s is taken for '%s', and the option is lost."
              .formatted(Report.quote(flag.name()), prefix.get()));
    }
  }

  /** Most options have an opposite with or without "no", and short ones all look alike. */
  private static boolean isSlip(String word, String known) {
    return word.length() > 3
        && !word.equals("no" + known)
        && !known.equals("no" + word)
        && !Set.of("async", "dirsync", "norelatime", "strictatime", "mblk_io_submit")
            .contains(word);
  }

  private void checkOldOption(Row row, Field field, Flag flag) {
    if (PLACEHOLDERS.contains(flag.text()) && audience.stockRelease().isEmpty()) {
      return;
    }
    Optional<Objection> dropped =
        audience
            .stockRelease()
            .flatMap(release -> Objection.to(row, release))
            .filter(objection -> objection.cause() == Objection.Cause.BAD_OPTION);
    String message = "Unknown option " + Report.quote(flag.name()) + ". ";
    if (dropped.isPresent()) {
      report.add(
          FstabCode.UNKNOWN_FLAG,
          Severity.ERROR,
          flag.nameSpan(),
          message + dropped.get().message() + " It knows only 'length='.",
          List.of(removal(field, flag)));
    } else if (Vocabulary.TWRP_FLAGS.find(flag.name().split(";", 2)[0]).isPresent()) {
      report.warn(
          FstabCode.MISPLACED_FLAG,
          flag.span(),
          "TWRP ignores this: its flags follow 'flags=', with semicolons and no blanks.",
          twrpListFor(row, field));
    } else {
      reportUnknown(field, flag, message + "TWRP ignores it, and stock recovery drops the row.");
    }
  }

  private static Fix twrpListFor(Row row, Field stray) {
    Field before = row.fields().get(row.fields().indexOf(stray) - 1);
    if (before.role() != Role.TWRP_FLAGS) {
      return Fix.insert("Put 'flags=' in front", stray.offset(), Field.TWRP_PREFIX);
    }
    String separator = before.text().endsWith(";") ? "" : ";";
    return Fix.replace("Join it to the flags", new Span(before.end(), stray.offset()), separator);
  }

  private void reportUnknown(Field field, Flag flag, String message) {
    List<Term> known = Vocabulary.termsFor(field.role(), audience.isTwrp());
    report.warnOfUnknown(FstabCode.UNKNOWN_FLAG, flag.nameSpan(), message, known);
  }

  private void reportMisplaced(Row row, Field field, Flag flag, Role proper) {
    Optional<Field> target = row.field(proper);
    if (target.isEmpty() || row.field(Role.SURPLUS).isPresent()) {
      return; // The row has too few fields or too many, which is the mistake to report.
    }
    Field into = target.get();
    TextEdit added =
        into.text().equals("defaults")
            ? new TextEdit(into.span(), flag.text())
            : TextEdit.insert(into.end(), "," + flag.text());
    String outcome = proper == Role.MOUNT_FLAGS ? "it is ignored" : "the mount may fail";
    report.warn(
        FstabCode.MISPLACED_FLAG,
        flag.span(),
        "'%s' is one of the %s; among the %s %s."
            .formatted(flag.name(), proper, field.role(), outcome),
        new Fix.Edit("Move it to the " + proper, List.of(without(field, flag), added)));
  }

  /** Returns the known flag that a release which matches by prefix sees in an unknown one. */
  private Optional<String> takenFor(Flag flag, Vocabulary known) {
    return audience
        .stockRelease()
        .filter(release -> !ByteChecks.EXACT_FLAGS.contains(release))
        .flatMap(
            release ->
                known.terms().stream()
                    .filter(term -> term.value() == ValueForm.NONE && term.isKnownTo(release))
                    .map(Term::name)
                    .filter(flag.text()::startsWith)
                    .findFirst());
  }

  private static Fix removal(Field field, Flag flag) {
    return new Fix.Edit("Remove " + Report.quote(flag.name()), List.of(without(field, flag)));
  }

  private static TextEdit without(Field field, Flag flag) {
    Span span = flag.span();
    if (span.equals(field.span())) {
      return new TextEdit(span, field.role() == Role.OPTIONS ? "" : "defaults");
    }
    return span.start() == field.offset()
        ? new TextEdit(new Span(span.start(), span.end() + 1), "")
        : new TextEdit(new Span(span.start() - 1, span.end()), "");
  }
}
