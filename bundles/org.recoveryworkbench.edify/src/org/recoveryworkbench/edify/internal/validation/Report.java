package org.recoveryworkbench.edify.internal.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

/** Collects the findings in one script. */
final class Report {
  /** More findings of one code help nobody, and would make a broken script slow to edit. */
  private static final int MOST_PER_CHECK = 200;

  private final Source source;
  private final List<Finding> findings = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();

  Report(Source source) {
    this.source = source;
  }

  void add(Check check, Severity severity, Span span, String message, List<Fix> fixes) {
    if (counts.merge(check.name() + severity, 1, Integer::sum) <= MOST_PER_CHECK) {
      findings.add(Finding.in(source, check.code(), severity, span, message, fixes));
    }
  }

  List<Finding> inOrder() {
    return findings.stream()
        .sorted(Comparator.comparingInt(finding -> finding.span().start()))
        .toList();
  }
}
