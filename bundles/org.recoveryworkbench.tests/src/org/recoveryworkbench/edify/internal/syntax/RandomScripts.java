package org.recoveryworkbench.edify.internal.syntax;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes scripts from a seed. */
public final class RandomScripts {
  private static final List<String> SPACES =
      List.of("", " ", " ", "\n", "\n\n\n  ", "\t", " # note \n", "\n# line\n");
  private static final List<String> LITERALS =
      List.of("a", "\"\"", "0644", "/system", "\"two\nlines\"", "\"# \\\" ;\"");
  private static final List<String> FUNCTIONS =
      List.of("concat", "ifelse", "assert", "abort", "is_substring");
  private static final List<String> OPERATORS =
      List.of(";", ";", ";", "+", "==", "!=", "&&", "||", ";;", "; ||");
  private static final List<String> PIECES =
      List.of(
          "a", "\"b\"", "concat", "(", "(", ")", ")", ";", ",", "+", "==", "&&", "||", "!", "if",
          "then", "else", "endif", "\"", "#", "-", "“", "`", "\0", "\n");

  private final Random random;

  public RandomScripts(long seed) {
    random = new Random(seed);
  }

  /** Returns a script that parses, with white space and comments anywhere. */
  public String valid() {
    return pick(SPACES) + expression(4) + pick(SPACES);
  }

  /** Returns a few tokens in any order. */
  public String jumble() {
    return Stream.generate(() -> pick(PIECES))
        .limit(1 + random.nextInt(9))
        .collect(Collectors.joining(" "));
  }

  private String expression(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(9)) {
      case 0 -> pick(LITERALS);
      case 1 -> join("!", expression(depth - 1));
      case 2 -> join("(", expression(depth - 1), random.nextBoolean() ? ";" : "", ")");
      case 3 -> join(pick(FUNCTIONS), "(", expression(depth - 1), ",", expression(depth - 1), ")");
      case 4 -> join(" if ", expression(depth - 1), " then ", expression(depth - 1), " endif ");
      case 5 ->
          join(
              " if ",
              expression(depth - 1),
              " then ",
              expression(depth - 1),
              "; else ",
              expression(depth - 1),
              " endif ");
      default -> join(expression(depth - 1), pick(OPERATORS), expression(depth - 1));
    };
  }

  private String join(String... parts) {
    return Stream.of(parts).map(part -> part + pick(SPACES)).collect(Collectors.joining());
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
