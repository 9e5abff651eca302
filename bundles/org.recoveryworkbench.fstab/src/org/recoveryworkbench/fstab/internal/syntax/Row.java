package org.recoveryworkbench.fstab.internal.syntax;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.language.internal.Span;

/**
 * A line that is neither blank nor a comment.
 *
 * @param line counted from 1
 * @param offset where the line starts in the text
 * @param text the whole line, without its line end
 * @param fields from left to right; at least one
 */
public record Row(int line, int offset, String text, Format format, List<Field> fields) {
  public Optional<Field> field(Role role) {
    return fields.stream().filter(field -> field.role() == role).findFirst();
  }

  /** Returns the text of a field; empty if the row stops before it. */
  public String textOf(Role role) {
    return field(role).map(Field::text).orElse("");
  }

  /** Returns the flags of every field that has one of the roles, from left to right. */
  public List<Flag> flags(Role... roles) {
    return fields.stream()
        .filter(field -> List.of(roles).contains(field.role()))
        .flatMap(field -> field.flags().stream())
        .toList();
  }

  /** Counts the fields as stock recovery does, which knows no quotes and no comment in a row. */
  public int words() {
    return text.strip().split("[ \t]+").length;
  }

  public Field lastField() {
    return fields.get(fields.size() - 1);
  }

  /** Returns the comment that follows the fields, from its {@code #}; empty if there is none. */
  public String comment() {
    return text.substring(lastField().end() - offset).strip();
  }

  /** Returns the span from the first field to the last. */
  public Span span() {
    return new Span(fields.get(0).offset(), lastField().end());
  }

  /** Returns the span of {@link #comment}. */
  public Span commentSpan() {
    return Span.of(offset + text.stripTrailing().length() - comment().length(), comment().length());
  }

  /** Tells whether the row names a device, a mount point and a type. */
  public boolean isVolume() {
    return field(Role.DEVICE).isPresent() && field(Role.TYPE).isPresent();
  }
}
