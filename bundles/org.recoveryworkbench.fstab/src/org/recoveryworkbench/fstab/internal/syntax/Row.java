package org.recoveryworkbench.fstab.internal.syntax;

import java.util.List;
import java.util.Optional;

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

  public Field lastField() {
    return fields.get(fields.size() - 1);
  }

  /** Returns the comment that follows the fields, from its {@code #}; empty if there is none. */
  public String comment() {
    return text.substring(lastField().end() - offset).strip();
  }

  /** Returns the required fields that the row lacks. */
  public List<Role> missing() {
    return format.required().stream().filter(role -> field(role).isEmpty()).toList();
  }
}
