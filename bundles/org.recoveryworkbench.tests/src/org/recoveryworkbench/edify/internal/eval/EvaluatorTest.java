package org.recoveryworkbench.edify.internal.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.tree.Expression;

class EvaluatorTest {
  private final Map<String, EdifyFunction> functions = CoreFunctions.table(log -> {});
  private final List<String> seen = new ArrayList<>();

  @BeforeEach
  void addFunctions() {
    functions.put(
        "blob",
        call ->
            new Value.Blob(
                "a",
                1L << 40,
                () -> {
                  throw new IOException("Nobody needs the bytes.");
                }));
    functions.put(
        "size", call -> Value.of(Long.toString(((Value.Blob) call.values().get(0)).size())));
    functions.put("echo", call -> CoreFunctions.join(call.texts()));
    functions.put(
        "soft",
        call -> {
          call.recordFailure(115, "soft failed");
          return Value.FALSE;
        });
  }

  @Test
  void aBlobPassesUnreadThroughSequencesBranchesAndLastOperands() throws IOException {
    assertEquals(
        new Outcome.Finished("1099511627776"),
        run("size(a; if a then \"\" || a && blob() endif)", Release.V10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"blob()", "blob() || a", "!blob()", "a + blob()", "a == blob()"})
  void aBlobIsNoString(String script) throws IOException {
    Outcome.Aborted abort = abort(script, Release.V10);
    assertEquals("expecting string, got value type 2", abort.message());
    assertEquals(OptionalInt.of(100), abort.cause());
  }

  @Test
  void outerCallsAddToTheMessageFrom8() throws IOException {
    assertEquals("x", abort("echo(abort(x))", Release.V7_1).message());
    assertEquals(
        "xecho() Failed to parse the argument(s)", abort("echo(abort(x))", Release.V8_0).message());
  }

  @Test
  void abortFollowsTheMessageOfASoftFailureAndKeepsItsCause() throws IOException {
    assertEquals(
        new Outcome.Aborted("soft failed\nE1001", OptionalInt.of(115), 2, List.of()),
        run("soft() ||\nabort(E1001)", Release.V10));
  }

  @Test
  void anAbortShowsTheComparisonsThatLedToIt() throws IOException {
    Outcome.Aborted abort =
        abort(
            "a == b;\nif echo() != c then\nd == d;\nless_than_int(2, 1) || abort() endif",
            Release.V10);
    assertEquals(
        List.of(
            "\"\" (empty) from echo() != \"c\" is true", "less_than_int(\"2\", \"1\") is false"),
        abort.comparisons().stream().map(Comparison::toString).toList());
  }

  @Test
  void stringsAreBytes() throws IOException {
    assertEquals(
        new Outcome.Finished("t"),
        run("\"\\xc3\" + \"\\xa9\" == \"é\" && is_substring(\"\\xa9\", \"é\")", Release.V10));
  }

  @Test
  void theObserverSeesStatementsCallsArgumentsAndTheStartOfAnAbort() throws IOException {
    Observer observer =
        new Observer() {
          @Override
          public void statementEntered(Expression statement, int line) {
            seen.add("line " + line);
          }

          @Override
          public void callEntered(Invocation call) {
            seen.add(call.name() + (call.isResultIgnored() ? " ignored" : ""));
          }

          @Override
          public void argumentEvaluated(Invocation call, int index) {
            seen.add(call.evaluated(index).orElseThrow().describe());
          }

          @Override
          public void callLeft(Invocation call, Value result) {
            seen.add("= " + result.describe());
          }

          @Override
          public void aborting(Outcome.Aborted abort, Optional<Invocation> call) {
            seen.add(
                abort.message()
                    + " inside "
                    + call.flatMap(Invocation::caller).orElseThrow().name());
          }
        };
    Evaluator.run(Script.parse("echo(a);\necho(abort());"), Release.V10, functions, observer);
    assertEquals(
        List.of(
            "line 1",
            "echo ignored",
            "\"a\"",
            "= \"a\"",
            "line 2",
            "echo ignored",
            "abort",
            "called abort() inside echo"),
        seen);
  }

  @Test
  void anObserverCancelsByThrowing() {
    IOException cancelled = new IOException("cancelled");
    Observer observer =
        new Observer() {
          @Override
          public void callLeft(Invocation call, Value result) throws IOException {
            throw cancelled;
          }
        };
    assertSame(
        cancelled,
        assertThrows(
            IOException.class,
            () -> Evaluator.run(Script.parse("abort(echo())"), Release.V10, functions, observer)));
  }

  private Outcome.Aborted abort(String script, Release release) throws IOException {
    return assertInstanceOf(Outcome.Aborted.class, run(script, release));
  }

  private Outcome run(String script, Release release) throws IOException {
    return Evaluator.run(Script.parse(script), release, functions, Observer.NONE);
  }
}
