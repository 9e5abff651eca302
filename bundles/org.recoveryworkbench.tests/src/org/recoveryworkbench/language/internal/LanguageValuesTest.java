package org.recoveryworkbench.language.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.recoveryworkbench.fstab.internal.editing.FstabSyntax;

class LanguageValuesTest {
  @Test
  void everyKindOfLineEndEndsALine() {
    Source source = Source.of("a\r\nbc\rd\n");

    assertEquals(4, source.lineCount());
    assertEquals(
        List.of(new Span(0, 1), new Span(3, 5), new Span(6, 7), Span.at(8)),
        List.of(source.line(1), source.line(2), source.line(3), source.line(4)));
    assertEquals(2, source.lineOf(4));
    assertEquals(2, source.columnOf(4));
    assertEquals("\r\n", source.lineEnd());
  }

  @Test
  void theEditBetweenTwoTextsTurnsOneIntoTheOtherAndSplitsNoLineEnd() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      String before = randomText(random);
      String after = randomText(random);
      TextEdit edit = TextEdit.between(before, after);

      assertEquals(after, TextEdit.apply(before, List.of(edit)));
      assertEquals(after, TextEdit.apply(before, TextEdit.ofWhiteSpace(before, after)));
      assertFalse(before.startsWith("\r\n", edit.span().start() - 1));
      assertFalse(before.startsWith("\r\n", edit.span().end() - 1));
    }
  }

  @Test
  void formattingEditsTouchOnlyWhiteSpace() {
    assertEquals(
        List.of(TextEdit.insert(2, " "), new TextEdit(new Span(4, 5), "")),
        TextEdit.ofWhiteSpace("a,b  c", "a, b c"));
  }

  @Test
  void offsetsMoveWithTheirText() {
    List<TextEdit> edits = List.of(TextEdit.insert(0, "# "), new TextEdit(new Span(4, 8), "x"));

    assertEquals(
        List.of(0, 3, 6, 7, 7, 8),
        Stream.of(0, 1, 4, 6, 8, 9).map(at -> TextEdit.moved(at, edits)).toList());
  }

  @Test
  void placeholdersMoveWithTheIndent() {
    assertEquals(Snippet.of("${a}\r\n  ${b}"), Snippet.of("${a}\n${b}").withLineBreaks("\r\n  "));
  }

  @Test
  void aCommentSwitchesOffItsCodesForOneLine() {
    Source source = Source.of("# rwb:ignore a, b\n# rwb:ignore c\nx\ny # rwb:ignore a\nz\n");
    List<Finding> findings =
        List.of(
            at(source, 3, "b"),
            at(source, 3, "c"),
            at(source, 4, "a"),
            at(source, 4, "b"),
            at(source, 5, "a"),
            at(source, 5, "d"));

    assertEquals(findings.subList(3, 5), Suppression.filter(source, findings, Set.of("d")));
  }

  @Test
  void theIgnoreFixGoesAboveAWarningAndIsNotOfferedForAnError() {
    Source source = Source.of("a\n  b\n");
    Fix fix = Suppression.fix(source, new FstabSyntax(), at(source, 2, "x")).orElseThrow();
    Finding error = Finding.in(source, "x", Severity.ERROR, Span.at(0), "", List.of());

    assertEquals(
        "a\n  # rwb:ignore x\n  b\n", TextEdit.apply(source.text(), ((Fix.Edit) fix).edits()));
    assertEquals(Optional.empty(), Suppression.fix(source, new FstabSyntax(), error));
  }

  private static Finding at(Source source, int line, String code) {
    return Finding.in(source, code, Severity.WARNING, source.line(line), "", List.of());
  }

  private static String randomText(Random random) {
    StringBuilder text = new StringBuilder();
    random.ints(random.nextInt(6), 0, 3).forEach(n -> text.append("a\r\n".charAt(n)));
    return text.toString();
  }
}
