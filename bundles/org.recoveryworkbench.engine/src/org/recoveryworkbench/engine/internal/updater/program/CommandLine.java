package org.recoveryworkbench.engine.internal.updater.program;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Plural;

/** A program's options and operands, as {@code getopt} tells them apart. */
final class CommandLine {
  private final Map<Character, List<String>> options = new HashMap<>();
  private final List<String> operands = new ArrayList<>();

  private CommandLine() {}

  /** Takes one operand. */
  interface Step {
    void take(String operand) throws IOException;
  }

  /**
   * Splits arguments.
   *
   * @param letters the options that the model knows; a colon follows each that takes a value
   */
  static CommandLine parse(List<String> arguments, String letters)
      throws InputException, NotModelled {
    CommandLine line = new CommandLine();
    Iterator<String> rest = arguments.iterator();
    while (rest.hasNext()) {
      String word = rest.next();
      if (word.equals("--")) {
        rest.forEachRemaining(line.operands::add);
      } else if (word.startsWith("-") && word.length() > 1) {
        line.addOptions(word, letters, rest);
      } else {
        line.operands.add(word);
      }
    }
    return line;
  }

  /** Tells whether any of these options was given. */
  boolean has(String letters) {
    return letters.chars().anyMatch(letter -> options.containsKey((char) letter));
  }

  /** Returns the value of an option's last use. */
  Optional<String> value(char letter) {
    return values(letter).stream().reduce((earlier, later) -> later);
  }

  /** Returns the comma-separated words of all uses of an option. */
  List<String> words(char letter) {
    return values(letter).stream().flatMap(value -> Stream.of(value.split(","))).toList();
  }

  /** Returns the operands, of which there must be that many at least. */
  List<String> operands(int fewest) throws InputException {
    if (operands.size() < fewest) {
      throw new InputException("It needs " + Plural.of(fewest, "operand") + ".");
    }
    return List.copyOf(operands);
  }

  /** Goes on after an operand that fails, as the tools do, and then throws the first failure. */
  static void forEach(List<String> operands, Step step) throws IOException {
    List<InputException> failures = new ArrayList<>();
    for (String operand : operands) {
      try {
        step.take(operand);
      } catch (InputException e) {
        failures.add(e);
      }
    }
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
  }

  private List<String> values(char letter) {
    return options.getOrDefault(letter, List.of());
  }

  private void addOptions(String word, String letters, Iterator<String> rest)
      throws InputException, NotModelled {
    for (int i = 1; i < word.length(); i++) {
      char letter = word.charAt(i);
      if (letter == ':' || letters.indexOf(letter) < 0) {
        throw new NotModelled("the option " + (letter == '-' ? word : "-" + letter));
      }
      List<String> values = options.computeIfAbsent(letter, key -> new ArrayList<>());
      if (letters.contains(letter + ":")) {
        boolean attached = i + 1 < word.length();
        if (!attached && !rest.hasNext()) {
          throw new InputException("The option -%c needs a value.".formatted(letter));
        }
        values.add(attached ? word.substring(i + 1) : rest.next());
        return;
      }
    }
  }
}
