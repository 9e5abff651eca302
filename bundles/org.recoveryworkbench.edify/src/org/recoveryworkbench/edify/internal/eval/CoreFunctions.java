package org.recoveryworkbench.edify.internal.eval;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.recoveryworkbench.core.internal.ByteText;

/**
 * The functions of the language itself, which need no device. Mirrors RegisterBuiltins in
 * edify/expr.cpp.
 */
public final class CoreFunctions {
  private CoreFunctions() {}

  /**
   * Returns a new table with these functions, for the caller to add to. {@code sleep} returns at
   * once.
   *
   * @param log takes what {@code stdout} writes, with no line end added
   */
  public static Map<String, EdifyFunction> table(Consumer<String> log) {
    Map<String, EdifyFunction> table = new HashMap<>();
    table.put("abort", CoreFunctions::abort);
    table.put("assert", CoreFunctions::assertAll);
    table.put("concat", CoreFunctions::concat);
    table.put("ifelse", CoreFunctions::ifElse);
    table.put("is_substring", CoreFunctions::isSubstring);
    table.put("less_than_int", call -> compareNumbers(call, -1));
    table.put("greater_than_int", call -> compareNumbers(call, 1));
    table.put("sleep", CoreFunctions::sleep);
    table.put("stdout", call -> stdout(call, log));
    return table;
  }

  /** Joins byte strings. The bytes of one character may come from two of them. */
  public static Value.Text join(List<String> parts) {
    String joined = String.join("", parts);
    boolean looseBytes = joined.codePoints().anyMatch(ByteText::isEscapedByte);
    return Value.of(looseBytes ? ByteText.decode(ByteText.encode(joined)) : joined);
  }

  private static Value abort(Invocation call) throws Abort, IOException {
    String fallback = "called abort()";
    if (call.count() == 0) {
      throw call.abort(fallback);
    }
    String message;
    try {
      message = call.text(0);
    } catch (Abort inner) {
      throw call.abort(fallback);
    }
    throw Evaluator.CAUSES_START_ANEW.contains(call.release())
        ? call.abort(message)
        : call.abortAnew(message);
  }

  private static Value assertAll(Invocation call) throws Abort, IOException {
    for (int i = 0; i < call.count(); i++) {
      if (call.text(i).isEmpty()) {
        throw call.abortAnew("assert failed: " + call.source(i));
      }
    }
    return Value.FALSE;
  }

  private static Value concat(Invocation call) throws Abort, IOException {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < call.count(); i++) {
      parts.add(call.text(i));
    }
    return join(parts);
  }

  private static Value ifElse(Invocation call) throws Abort, IOException {
    if (call.count() != 2 && call.count() != 3) {
      throw call.abortAnew("ifelse expects 2 or 3 arguments");
    }
    if (!call.text(0).isEmpty()) {
      return call.value(1);
    }
    return call.count() == 3 ? call.value(2) : Value.FALSE;
  }

  private static Value isSubstring(Invocation call) throws Abort, IOException {
    requireAtLeast(call, 2);
    String needle = asLatin1(call.text(0));
    return call.compared(0, 1, asLatin1(call.text(1)).contains(needle));
  }

  private static Value compareNumbers(Invocation call, int wantedSign) throws Abort, IOException {
    if (call.count() != 2) {
      throw call.abortAnew(call.name() + " expects 2 arguments");
    }
    boolean strict = Numbers.STRICT.contains(call.release());
    if (wantedSign > 0 && !strict) {
      // Older updaters hand the arguments to less_than_int swapped, so the second runs first.
      call.text(1);
    }
    OptionalLong left = Numbers.comparable(call.text(0), call.release());
    OptionalLong right = Numbers.comparable(call.text(1), call.release());
    if (left.isPresent() && right.isPresent()) {
      return call.compared(0, 1, Long.compare(left.getAsLong(), right.getAsLong()) == wantedSign);
    }
    Value result = call.compared(0, 1, false);
    if (strict) {
      throw call.abortAnew("failed to parse int in " + call.text(left.isEmpty() ? 0 : 1));
    }
    return result;
  }

  private static Value sleep(Invocation call) throws Abort, IOException {
    requireAtLeast(call, 1);
    String seconds = call.text(0);
    long number = Numbers.strict(seconds).orElse(-1);
    if (Numbers.STRICT.contains(call.release()) && (number < 0 || number > Integer.MAX_VALUE)) {
      throw call.abort();
    }
    return Value.of(seconds);
  }

  private static Value stdout(Invocation call, Consumer<String> log) throws Abort, IOException {
    for (int i = 0; i < call.count(); i++) {
      log.accept(call.text(i));
    }
    return Value.FALSE;
  }

  /** A phone reads past the arguments here and crashes; an abort is the nearest defined outcome. */
  private static void requireAtLeast(Invocation call, int count) throws Abort, IOException {
    if (call.count() < count) {
      throw call.abort(
          Invocation.BAD_ARGUMENTS,
          "%s() expects %d args, got %d".formatted(call.name(), count, call.count()));
    }
  }

  private static String asLatin1(String text) {
    return new String(ByteText.encode(text), ISO_8859_1);
  }
}
