package org.recoveryworkbench.edify.internal.syntax;

import java.util.Arrays;

/**
 * Finds the line of a character. Lines count from 1 and, as on a phone, only a line feed ends one.
 */
final class Lines {
  private final int[] starts;

  Lines(String text) {
    starts = new int[(int) text.chars().filter(c -> c == '\n').count() + 1];
    for (int line = 1; line < starts.length; line++) {
      starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
    }
  }

  int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found < 0 ? -found - 1 : found + 1;
  }

  int startOf(int line) {
    return starts[line - 1];
  }
}
