package org.recoveryworkbench.editors.internal.problems;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.Suppression;

/**
 * What a marker or an annotation keeps of a finding. It has only the labels of the fixes: a fix is
 * worked out when it is chosen, from the text as it is then.
 */
record Problem(String code, List<String> fixLabels) {
  private static final String CODE = "code";
  private static final String FIXES = "fixes";

  static Problem of(Finding finding) {
    Stream<String> labels = finding.fixes().stream().map(Fix::label);
    return new Problem(
        finding.code(), Stream.concat(labels, Suppression.label(finding).stream()).toList());
  }

  static Problem of(IMarker marker) {
    return new Problem(
        marker.getAttribute(CODE, ""), marker.getAttribute(FIXES, "").lines().toList());
  }

  /** Returns the span to underline, which unlike the finding's is empty only in an empty text. */
  static Span shownSpan(Source source, Finding finding) {
    Span span = finding.span();
    if (span.length() > 0 || source.text().isEmpty()) {
      return span;
    }
    boolean atEndOfLine = span.start() >= source.line(finding.line()).end();
    return Span.of(atEndOfLine && span.start() > 0 ? span.start() - 1 : span.start(), 1);
  }

  static String messageOf(Finding finding) {
    return finding.message() + " [" + finding.code() + "]";
  }

  List<QuickFix> fixesAt(int offset) {
    return fixLabels.stream().map(label -> new QuickFix(code, offset, label)).toList();
  }

  Map<String, Object> attributes() {
    return Map.of(CODE, code, FIXES, String.join("\n", fixLabels));
  }
}
