package org.recoveryworkbench.language.internal;

/** The characters of a text from {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) {
  public static Span of(int start, int length) {
    return new Span(start, start + length);
  }

  /** Returns the empty span at an offset, where an insertion goes. */
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public int length() {
    return end - start;
  }

  /** Tells whether a caret at {@code offset} is inside the span or at either end of it. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }
}
