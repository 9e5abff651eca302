package org.recoveryworkbench.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.testing.Cli;

class EvalCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      stdout(noise); a + b | 10  | 0 | {"outcome":"value","value":"ab"}
      less_than_int(a, 1)  | 7.1 | 0 | {"outcome":"value","value":""}
      less_than_int(a, 1)  | 10  | 1 | {"outcome":"abort","message":"failed to parse int in a"}
      f()                  | 10  | 1 | {"outcome":"syntax-error","message":"line 1 col 4: unknown function \\"f\\""}
      """)
  void printsTheOutcomeAsJson(String script, String release, int exit, String json) {
    assertEquals(
        json,
        Cli.withInput(script.getBytes(UTF_8), "eval", "--json", "--release", release, "-")
            .exits(exit)
            .out()
            .strip());
  }

  @Test
  void explainsASyntaxErrorInPlainWords() {
    String err = Cli.withInput("a\nb".getBytes(UTF_8), "eval", "-").exits(1).err();
    assertTrue(err.contains("line 1: Missing ';'"), err);
  }
}
