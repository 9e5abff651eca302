package org.recoveryworkbench.engine.internal.recovery.options;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Spelling;

/** Recovery's arguments, parsed as {@code getopt_long} does with one release's options. */
public record Options(List<Argument> arguments) {
  private static final Pattern LEADING_NUMBER = Pattern.compile("\\s*([+-]?\\d{1,9})");

  public static Options parse(List<String> words, Release release) {
    List<Argument> arguments = new ArrayList<>();
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.pop();
      if (word.equals("--")) {
        rest.forEach(later -> arguments.add(Argument.skipped(later, "it comes after '--'.")));
        break;
      }
      arguments.add(parse(word, rest, release));
    }
    return new Options(List.copyOf(arguments));
  }

  public boolean has(RecoveryOption option) {
    return value(option).isPresent();
  }

  /** Returns the value that an option was given last; "" for one that takes none. */
  public Optional<String> value(RecoveryOption option) {
    return arguments.stream()
        .filter(argument -> argument.option().equals(Optional.of(option)))
        .map(Argument::value)
        .reduce((earlier, later) -> later);
  }

  /** Reads a value as {@code atoi} does. An absent option is 0. */
  public int number(RecoveryOption option) {
    Matcher digits = LEADING_NUMBER.matcher(value(option).orElse(""));
    return digits.lookingAt() ? Integer.parseInt(digits.group(1)) : 0;
  }

  /** Returns a sentence for each argument that will not do what was meant. */
  public List<String> warnings() {
    return arguments.stream().flatMap(argument -> argument.problem().stream()).toList();
  }

  private static Argument parse(String word, Deque<String> rest, Release release) {
    if (word.endsWith("bin/recovery")) {
      // From Android 8.0 a retry copies the program's own path into the control block.
      return new Argument(word, Optional.empty(), "", Optional.empty());
    }
    if (!word.startsWith("--")) {
      return Argument.skipped(
          word, "an option starts with two dashes, and with nothing before them.");
    }
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    List<RecoveryOption> matches = matches(name, release);
    if (matches.size() != 1) {
      return Argument.skipped(
          word,
          matches.isEmpty() ? whyUnknown(name, release) : "it could mean any of " + matches + ".");
    }
    RecoveryOption option = matches.get(0);
    if (equals >= 0) {
      return option.takesValue()
          ? accepted(word, option, word.substring(equals + 1))
          : Argument.skipped(word, option + " takes no value.");
    }
    if (!option.takesValue()) {
      return accepted(word, option, "");
    }
    if (rest.isEmpty()) {
      return Argument.skipped(word, option + " needs a value.");
    }
    String value = rest.pop();
    return accepted(word + " " + value, option, value);
  }

  private static Argument accepted(String text, RecoveryOption option, String value) {
    Optional<String> problem = Optional.empty();
    if (value.endsWith("\r")) {
      problem =
          Optional.of(
              "The value of %s ends in a carriage return, which recovery keeps. End lines with LF alone."
                  .formatted(option));
    } else if (option == RecoveryOption.UPDATE_PACKAGE
        && (!value.equals(value.strip()) || value.startsWith("\""))) {
      problem =
          Optional.of(
              "Recovery takes the spaces or quotes in '%s' for part of the path.".formatted(text));
    }
    return new Argument(text, Optional.of(option), value, problem);
  }

  /** A name stands for the option that it spells out, or else for those that start with it. */
  private static List<RecoveryOption> matches(String name, Release release) {
    List<RecoveryOption> longer =
        Stream.of(RecoveryOption.values())
            .filter(option -> option.in(release) && option.toString().startsWith(name))
            .toList();
    return longer.stream()
        .filter(option -> option.toString().equals(name))
        .findFirst()
        .map(List::of)
        .orElse(longer);
  }

  private static String whyUnknown(String name, Release release) {
    if (!name.equals(name.strip())) {
      return name.endsWith("\r")
          ? "it ends in a carriage return. End lines with LF alone."
          : "it ends in white space, which recovery keeps.";
    }
    for (RecoveryOption option : RecoveryOption.values()) {
      if (option.toString().equals(name) || option.toString().equals(name + "s")) {
        return "it belongs to Android %s, not to %s.".formatted(option.releases(), release);
      }
    }
    List<String> known = matches("--", release).stream().map(RecoveryOption::toString).toList();
    return "Android %s has no such option.%s".formatted(release, Spelling.suggestion(name, known));
  }
}
