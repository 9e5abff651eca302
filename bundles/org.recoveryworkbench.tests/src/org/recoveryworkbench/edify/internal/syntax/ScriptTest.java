package org.recoveryworkbench.edify.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

class ScriptTest {
  @Test
  void theGrammarAndThePhonesErrorsAgreeOnWhatParses() throws IOException {
    RandomScripts random = new RandomScripts(1);
    int accepted = 0;
    for (int i = 0; i < 20_000; i++) {
      String text = i % 20 == 0 ? random.valid() : random.jumble();
      Script script = Script.parse(text);
      boolean parses = TreeBuilder.parse(Tokens.of(text)).isPresent();
      assertEquals(parses, script.parseErrors(name -> true).isEmpty(), text);
      assertEquals(parses, script.mistakes().isEmpty(), text);
      accepted += parses ? 1 : 0;
    }
    assertTrue(accepted > 1000, "accepted " + accepted);
  }

  @Test
  void sequencesAndChainsAreFlat() throws IOException {
    assertEquals(50_000, Trees.statements(Script.parse("a;".repeat(50_000)).root()).size());
    assertEquals(50_001, Trees.children(Script.parse("a" + "||a".repeat(50_000)).root()).size());
  }

  @ParameterizedTest
  @CsvSource({"(, )", "concat(, )", "!, ''", "'if a then ', ' endif'", "'(a;a||a&&a==a+', )"})
  void nestingStopsAtTheLimitWhetherOrNotItIsClosed(String open, String close) throws IOException {
    int limit = Script.NESTING_LIMIT;
    assertEquals(
        List.of(), Script.parse(open.repeat(limit) + "a" + close.repeat(limit)).mistakes());
    assertThrows(
        ScriptLimitException.class,
        () -> Script.parse(open.repeat(limit + 1) + "a" + close.repeat(limit + 1)));
    assertThrows(ScriptLimitException.class, () -> Script.parse("a b;" + open.repeat(100_000)));
  }

  @Test
  void refusesTooManyBytes() {
    assertThrows(ScriptLimitException.class, () -> Script.parse(new byte[Script.SIZE_LIMIT + 1]));
  }

  @Test
  void aPhoneResumesAfterTheNextSemicolon() throws IOException {
    assertEquals(
        List.of("line 1 col 4: unknown function \"f\"", "line 3 col 10: unknown function \"g\""),
        errors("f();\nconcat(a);\n\"é\"; g();\n"));
    assertEquals(
        List.of("line 1 col 10: syntax error, unexpected BAD"),
        errors("concat();\r\nconcat();\r\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      quoteCharacter = '`',
      textBlock =
          """
      if a then b elif c then d endif -> elif -> Edify has no 'elif'
      // note                         -> //   -> Edify has no '//'
      a; if b then c;                 -> if   -> This 'if' has no 'endif'
      if a then else b endif          -> then -> This branch is empty
      a < b                           -> <    -> '<' means nothing
      a; endif                        -> endif -> This 'endif' belongs to no open 'if'
      a +                             -> +    -> A value is missing after '+'
      """)
  void marksAMistakeWhereItWasMade(String text, String marked, String message) throws IOException {
    SyntaxMistake mistake = Script.parse(text).mistakes().get(0);
    assertEquals(marked, Source.of(text).text(mistake.span()));
    assertTrue(mistake.message().startsWith(message), mistake.message());
  }

  @Test
  void aFalseQuoteWithNoPartnerInReachIsMarkedAlone() throws IOException {
    for (String text : List.of("`\0`", "“a\0”", "`a\nb`", "`" + "a".repeat(5000))) {
      assertEquals(Span.of(0, 1), Script.parse(text).mistakes().get(0).span(), text);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
      f(); a -> true
      a; f() -> true
      f() || a -> false
      a && f(); b -> true
      f(); || a -> false
      if f() then a endif -> false
      ifelse(a, (b; f())); c -> true
      assert((a; f())) -> false
      """)
  void knowsWhetherAResultIsIgnored(String text, boolean ignored) throws IOException {
    Expression call = Trees.nodeAt(Script.parse(text).root(), text.indexOf("f()") + 1);
    assertEquals(ignored, Trees.isResultIgnored(call));
  }

  @Test
  void quotingSurvivesAnyBytesButNul() {
    Random random = new Random(2);
    for (int i = 0; i < 1000; i++) {
      byte[] bytes = new byte[8];
      random.nextBytes(bytes);
      String value = ByteText.decode(bytes).replace("\0", "\\x");
      assertEquals(value, Literals.unquote(Literals.quote(value)));
    }
  }

  private static List<String> errors(String text) throws IOException {
    return Script.parse(text).parseErrors("concat"::equals).stream()
        .map(ParseError::toString)
        .toList();
  }
}
