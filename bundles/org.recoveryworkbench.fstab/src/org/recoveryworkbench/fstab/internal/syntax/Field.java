package org.recoveryworkbench.fstab.internal.syntax;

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
      case TWRP_FLAGS ->
          new Flag(text.substring(TWRP_PREFIX.length()), offset + TWRP_PREFIX.length()).split(';');
      case MOUNT_FLAGS, FS_MGR_FLAGS, OPTIONS -> new Flag(text, offset).split(',');
      default -> List.of();
    };
  }
}
