package org.recoveryworkbench.launch.internal.stepping;

import java.util.List;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.edify.internal.eval.Value;

/** A named value that a suspended run shows, with its parts. */
public record Fact(String name, String value, List<Fact> parts) {
  static Fact of(String name, String value) {
    return new Fact(name, value, List.of());
  }

  /** The Variables view escapes backslashes and line ends itself, so a text is only quoted. */
  public static Fact of(String name, Value value) {
    return value instanceof Value.Text text
            && text.text().codePoints().noneMatch(ByteText::isEscapedByte)
        ? of(name, '"' + text.text() + '"')
        : of(name, value.describe());
  }

  static Fact group(String name, String noun, List<Fact> parts) {
    return new Fact(name, parts.isEmpty() ? "none" : Plural.of(parts.size(), noun), parts);
  }

  Fact with(Fact... details) {
    return new Fact(name, value, List.of(details));
  }
}
