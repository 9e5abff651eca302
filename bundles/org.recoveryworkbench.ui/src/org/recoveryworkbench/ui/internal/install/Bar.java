package org.recoveryworkbench.ui.internal.install;

import java.util.List;
import org.recoveryworkbench.ui.internal.parts.Palette;

/**
 * One row of a {@link Chart}.
 *
 * @param spans the parts that are filled
 */
record Bar(String label, List<Span> spans, String value, Palette colour) {
  /** A part of a bar; both ends are fractions of its length. */
  record Span(double from, double to) {}

  static Bar of(String label, double from, double to, String value, Palette colour) {
    return new Bar(label, to > 0 ? List.of(new Span(from, to)) : List.of(), value, colour);
  }
}
