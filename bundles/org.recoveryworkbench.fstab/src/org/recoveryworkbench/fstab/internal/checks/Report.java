package org.recoveryworkbench.fstab.internal.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.fstab.internal.vocabulary.Term;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

/** Collects the findings of one text. */
final class Report {
  private static final int MOST_FINDINGS_OF_A_CODE = 100;
  private static final int LONGEST_QUOTATION = 80;

  private final Source source;
  private final List<Finding> findings = new ArrayList<>();
  private final int[] counts = new int[FstabCode.values().length];

  Report(Source source) {
    this.source = source;
  }

  void add(FstabCode code, Severity severity, Span span, String message, List<Fix> fixes) {
    if (counts[code.ordinal()]++ < MOST_FINDINGS_OF_A_CODE) {
      findings.add(Finding.in(source, code.code(), severity, span, message, fixes));
    }
  }

  void warn(FstabCode code, Span span, String message, Fix... fixes) {
    add(code, Severity.WARNING, span, message, List.of(fixes));
  }

  /** Warns of a word that is none of {@code known}, and offers the nearest one that is. */
  void warnOfUnknown(FstabCode code, Span span, String message, List<Term> known) {
    Optional<String> meant = nearest(source.text(span), known);
    String hint = meant.map(name -> " Did you mean '" + name + "'?").orElse("");
    List<Fix> fixes = meant.map(name -> Fix.changeTo(span, name)).stream().toList();
    add(code, Severity.WARNING, span, message + hint, fixes);
  }

  List<Finding> findings() {
    return findings.stream().sorted(Comparator.comparingInt(f -> f.span().start())).toList();
  }

  static Optional<String> nearest(String word, List<Term> known) {
    return Spelling.nearest(word, known.stream().map(Term::name).toList());
  }

  /** Quotes the user's text for a message: short, and with no control character. */
  static String quote(String text) {
    String shown =
        text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }
}
