package org.recoveryworkbench.edify.internal.eval;

import java.util.Optional;
import org.recoveryworkbench.edify.internal.syntax.Literals;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.tree.Literal;
import org.recoveryworkbench.edify.internal.tree.PreviousValue;

/**
 * A test that a script made: {@code ==}, {@code !=}, or a function that compares two values.
 *
 * @param operator the sign or the function's name
 */
public record Comparison(int line, Side left, String operator, Side right, boolean result) {
  private static final int LONGEST_TEXT = 200;

  /**
   * One of the compared values.
   *
   * @param source the expression that gave it; nothing if it is written out in the script
   */
  public record Side(String value, Optional<String> source) {
    static Side of(Script script, Expression node, String value) {
      if (node instanceof Literal || node instanceof PreviousValue) {
        return new Side(value, Optional.empty());
      }
      int end = Math.min(node.getEnd(), node.getStart() + LONGEST_TEXT + 1);
      return new Side(value, Optional.of(script.text().substring(node.getStart(), end)));
    }

    /** Returns {@code "alpha"}, or {@code "alpha" (from getprop("ro.product.device"))}. */
    @Override
    public String toString() {
      String shown = value.isEmpty() ? "\"\" (empty)" : Literals.quote(shorten(value));
      return shown
          + source.map(text -> " from " + shorten(text).replaceAll("\\s+", " ")).orElse("");
    }

    private static String shorten(String text) {
      return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    }
  }

  /** Returns one line for people, such as {@code "beta" from getprop("a") == "alpha" is false}. */
  @Override
  public String toString() {
    boolean sign = operator.endsWith("=");
    String test =
        sign ? left + " " + operator + " " + right : operator + "(" + left + ", " + right + ")";
    return test + " is " + result;
  }
}
