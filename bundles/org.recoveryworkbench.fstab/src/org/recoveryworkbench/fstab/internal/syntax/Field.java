package org.recoveryworkbench.fstab.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.language.internal.Span;

/** One field of a row, and where it starts in the text. */
public record Field(Role role, String text, int offset) {
  public static final String TWRP_PREFIX = "flags=";

  public int end() {
    return offset + text.length();
  }

  public Span span() {
    return new Span(offset, end());
  }

  /** Returns the items of a field that is a list, without empty ones; none for other fields. */
  public List<Flag> flags() {
    return switch (role) {
      case TWRP_FLAGS -> split(TWRP_PREFIX.length(), ';');
      case MOUNT_FLAGS, FS_MGR_FLAGS, OPTIONS -> split(0, ',');
      default -> List.of();
    };
  }

  private List<Flag> split(int from, char separator) {
    List<Flag> flags = new ArrayList<>();
    boolean quoted = false;
    int start = from;
    for (int i = from; i <= text.length(); i++) {
      if (i == text.length() || (text.charAt(i) == separator && !quoted)) {
        if (i > start) {
          flags.add(new Flag(text.substring(start, i), offset + start));
        }
        start = i + 1;
      } else if (text.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return flags;
  }
}
