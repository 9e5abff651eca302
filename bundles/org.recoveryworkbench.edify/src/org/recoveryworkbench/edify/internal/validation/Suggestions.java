package org.recoveryworkbench.edify.internal.validation;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.language.internal.Fix;

/**
 * Finds the nearest name to each wrong one, for a bounded number: a search reads all candidates.
 */
final class Suggestions {
  private static final int MOST_SEARCHES = 50;

  private final Map<String, Optional<String>> found = new HashMap<>();

  Optional<String> nearest(String name, Supplier<Collection<String>> candidates) {
    if (found.size() < MOST_SEARCHES) {
      found.computeIfAbsent(name, wrong -> Spelling.nearest(wrong, candidates.get()));
    }
    return found.getOrDefault(name, Optional.empty());
  }

  /** Returns the sentence that offers a name, with a space before it, or nothing. */
  static String question(Optional<String> near) {
    return near.map(name -> " Did you mean " + CheckedCall.show(name) + "?").orElse("");
  }

  static List<Fix> fixes(Optional<String> near, Argument argument) {
    return near.map(argument::changeTo).stream().toList();
  }
}
