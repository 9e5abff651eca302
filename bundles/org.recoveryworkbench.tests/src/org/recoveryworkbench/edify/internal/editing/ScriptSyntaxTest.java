package org.recoveryworkbench.edify.internal.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.edify.internal.syntax.RandomScripts;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Tokens;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Literal;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Symbol;

/** Formatting, colours, outline and folds. */
public class ScriptSyntaxTest {
  private static final ScriptSyntax SYNTAX = new ScriptSyntax();

  /**
   * Asserts that formatting keeps the tree and the comments, and changes nothing the second time.
   */
  public static void assertFormatsFaithfully(String text) throws IOException {
    String formatted = SYNTAX.format(Source.of(text));
    assertEquals(formatted, SYNTAX.format(Source.of(formatted)), text);
    assertEquals(shape(Script.parse(text)), shape(Script.parse(formatted)), text);
  }

  @Test
  void laysOutStatementsAndKeepsBreaksWithinThem() {
    String before =
        """


        # top
        a ( ) ;b(1 ,2)   ;   # why



        if !c==d
        then e;
        # inner
        if f then g
        || h endif else i endif;
        ifelse(j, (
        k;
        ), if l then m endif);""";
    String after =
        """
        # top
        a();
        b(1, 2);  # why

        if !c == d then
          e;
          # inner
          if f then
            g
                || h
          endif
        else
          i
        endif;
        ifelse(j, (
            k;
        ), if l then m endif);
        """;
    assertEquals(after, SYNTAX.format(Source.of(before)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a  b", "a ;\r\n", "a ;\0 b", "a ; \" b", ""})
  void leavesAloneWhatAPhoneWouldNotReadWhole(String text) {
    assertEquals(text, SYNTAX.format(Source.of(text)));
  }

  @Test
  void formattingIsIdempotentAndKeepsTreeAndComments() throws IOException {
    RandomScripts random = new RandomScripts(3);
    for (int i = 0; i < 2000; i++) {
      String text = random.valid();
      assertEquals(List.of(), Script.parse(text).mistakes(), text);
      assertFormatsFaithfully(text);
    }
  }

  @Test
  void coloursTokens() {
    Source source = Source.of("if f(0644, /a, b) then \"c\" # d\n");
    assertEquals(
        List.of(
            "KEYWORD if",
            "FUNCTION f",
            "NUMBER 0644",
            "PATH /a",
            "KEYWORD then",
            "STRING \"c\"",
            "COMMENT # d"),
        SYNTAX.tokens(source.text()).stream()
            .map(token -> token.style() + " " + source.text(token.span()))
            .toList());
  }

  @Test
  void theOutlineGroupsRunsAndSurvivesASyntaxError() {
    String text =
        "ui_print(\"Start\"); ui_print(\"--\")\n"
            + "delete(/a);".repeat(5)
            + "if x then assert(mount(a, /b)) || abort() else f() endif";
    assertEquals("Start; delete 5 calls[5]; if x[2]", describe(SYNTAX.outline(Source.of(text))));
    assertEquals("mount /b; else[1]", describe(SYNTAX.outline(Source.of(text)).get(2).children()));
  }

  @Test
  void foldsWhatSpansLines() {
    Source source = Source.of("# a\n# b\nif c then\nf(1,\n2);\nendif;\ng(); # c\n# d\n");
    assertEquals(
        List.of("# a\n# b", "if c then\nf(1,\n2);\nendif", "f(1,\n2)"),
        SYNTAX.folds(source).stream().map(source::text).toList());
  }

  private static String describe(List<Symbol> symbols) {
    return symbols.stream()
        .map(
            symbol ->
                (symbol.name() + " " + symbol.detail()).strip()
                    + (symbol.children().isEmpty() ? "" : "[" + symbol.children().size() + "]"))
        .collect(Collectors.joining("; "));
  }

  private static List<Object> shape(Script script) {
    List<Object> shape = new ArrayList<>();
    Trees.forEach(
        script.root(),
        node -> {
          shape.add(node.eClass().getName() + Trees.children(node).size());
          shape.add(
              node instanceof Literal literal
                  ? literal.getValue()
                  : node instanceof Call call ? Trees.name(call) : "");
        });
    Tokens tokens = script.tokens();
    IntStream.range(0, tokens.size()).forEach(i -> shape.add(tokens.text(i).strip()));
    return shape;
  }
}
