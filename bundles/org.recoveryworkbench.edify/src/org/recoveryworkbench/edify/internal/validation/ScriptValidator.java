package org.recoveryworkbench.edify.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.SavedText.Encoding;
import org.recoveryworkbench.edify.internal.surroundings.Declarations;
import org.recoveryworkbench.edify.internal.surroundings.Site;
import org.recoveryworkbench.edify.internal.surroundings.Site.UpdateBinary;
import org.recoveryworkbench.edify.internal.surroundings.Surroundings;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.ScriptLimitException;
import org.recoveryworkbench.edify.internal.syntax.TokenKind;
import org.recoveryworkbench.edify.internal.syntax.Tokens;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

/** Validates one version of a script. */
public final class ScriptValidator {
  private final Source source;
  private final Site site;
  private final Report report;

  private ScriptValidator(Source source, Site site) {
    this.source = source;
    this.site = site;
    report = new Report(source);
  }

  /**
   * Returns the findings in the order of the text.
   *
   * @param more checks that need what this bundle does not have, such as a reader of transfer lists
   */
  public static List<Finding> validate(Source source, Site site, List<CallCheck> more) {
    ScriptValidator validator = new ScriptValidator(source, site);
    if (site.binary() == UpdateBinary.SHELL) {
      validator.noteShell(
          "This package is driven by a shell script, its update-binary, which never parses this file as edify. It is not checked.");
    } else {
      validator.run(more);
    }
    return validator.report.inOrder();
  }

  private void run(List<CallCheck> more) {
    try {
      Script script = Script.parse(source.text());
      if (script.mistakes().isEmpty() || !noteIfDummy()) {
        checkEncoding();
        script
            .mistakes()
            .forEach(
                mistake ->
                    report.add(
                        Check.SYNTAX,
                        Severity.ERROR,
                        mistake.span(),
                        mistake.message(),
                        mistake.fixes()));
        checkIgnoredText(script);
        checkCalls(script, site.around(script), more);
      }
    } catch (ScriptLimitException limit) {
      if (!noteIfDummy()) {
        report.add(
            Check.TOO_LARGE,
            Severity.ERROR,
            Span.at(limit.offset()),
            Failures.describe(limit),
            List.of());
      }
    }
  }

  private void noteShell(String message) {
    report.add(Check.SHELL_SCRIPT, Severity.INFO, source.line(1), message, List.of());
  }

  /**
   * Excuses a text that does not parse if it is only comments, or announces that it is not edify.
   */
  private boolean noteIfDummy() {
    String text = source.text();
    boolean dummy =
        text.startsWith("#!")
            || text.lines().anyMatch(line -> line.strip().equals("#MAGISK"))
            || (!text.isBlank()
                && text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#")));
    if (!dummy || site.binary() != UpdateBinary.UNKNOWN) {
      return false;
    }
    noteShell(
        "This looks like the dummy of a package that is driven by a shell script, so it is not checked. A real updater would reject it.");
    return true;
  }

  private void checkEncoding() {
    if (source.encoding() != Encoding.PLAIN) {
      String message =
          source.encoding() == Encoding.UTF_8_WITH_BOM
              ? "The file starts with an invisible byte order mark (BOM), which recovery rejects. Save it as UTF-8 without one."
              : "The file is saved as %s, which recovery cannot read. Save it as UTF-8 without a byte order mark."
                  .formatted(source.encoding().name().replace('_', '-'));
      report.add(
          Check.SYNTAX,
          Severity.ERROR,
          Span.of(0, Math.min(1, source.text().length())),
          message,
          List.of(Fix.saveAsUtf8()));
    }
  }

  private void checkIgnoredText(Script script) {
    Tokens tokens = script.tokens();
    int end = tokens.start(tokens.size() - 1);
    if (end < source.text().length()) {
      Span nul = Span.of(end, 1);
      String message =
          "A phone stops reading at this NUL byte, and ignores the rest of the script.";
      report.add(
          Check.IGNORED_TEXT,
          Severity.WARNING,
          nul,
          message,
          List.of(Fix.replace("Remove the NUL byte", nul, "")));
    } else if (script.mistakes().isEmpty()
        && tokens.kind(tokens.size() - 2) == TokenKind.UNCLOSED_STRING) {
      String message =
          "This quote is never closed, so a phone ignores the rest of the script and reports success.";
      report.add(
          Check.IGNORED_TEXT,
          Severity.WARNING,
          Span.of(tokens.start(tokens.size() - 2), 1),
          message,
          List.of());
    }
  }

  private void checkCalls(Script script, Surroundings surroundings, List<CallCheck> more) {
    List<CallCheck> checks =
        new ArrayList<>(
            List.of(
                new FunctionCheck(new Declarations(surroundings, source.text())),
                new ValueCheck(),
                new ResultCheck(),
                new IntentCheck(),
                new DeviceCheck()));
    surroundings.contents().ifPresent(contents -> checks.add(new EntryCheck(contents)));
    checks.addAll(more);
    NavigableSet<Integer> brokenLines = new TreeSet<>();
    script.mistakes().stream()
        .filter(mistake -> !mistake.ofFile())
        .forEach(mistake -> brokenLines.add(script.line(mistake.span().start())));
    CallCheck all =
        call -> {
          // Around a syntax error the tree is a guess, and what it yields would only be noise.
          if (brokenLines.isEmpty()
              || brokenLines
                  .subSet(script.line(call.node()), script.line(call.node().getEnd()) + 1)
                  .isEmpty()) {
            checks.forEach(check -> check.check(call));
          }
        };
    new Flow(surroundings, report, all).walk(script.root(), brokenLines.isEmpty());
  }
}
