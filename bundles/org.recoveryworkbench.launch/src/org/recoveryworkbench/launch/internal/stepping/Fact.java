package org.recoveryworkbench.launch.internal.stepping;

import java.util.List;
import org.recoveryworkbench.core.internal.Plural;

/** A named value that a suspended run shows, with its parts. */
public record Fact(String name, String value, List<Fact> parts) {
  static Fact of(String name, String value) {
    return new Fact(name, value, List.of());
  }

  static Fact group(String name, String noun, List<Fact> parts) {
    return new Fact(name, parts.isEmpty() ? "none" : Plural.of(parts.size(), noun), parts);
  }
}
