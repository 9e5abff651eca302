package org.recoveryworkbench.engine.internal.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * A path that differs between two states of a volume. Times do not count.
 *
 * @param path where it is within the volume
 * @param contentChanged whether it is a file in both states, with other bytes
 */
public record FileChange(
    String path, Optional<FileFacts> before, Optional<FileFacts> after, boolean contentChanged) {
  /** What happened to a path. */
  public enum Type {
    ADDED,
    CHANGED,
    REMOVED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Type type() {
    if (before.isEmpty()) {
      return Type.ADDED;
    }
    return after.isEmpty() ? Type.REMOVED : Type.CHANGED;
  }

  /** Returns the last that is known of the path. */
  public FileFacts facts() {
    return after.orElseGet(before::orElseThrow);
  }

  /**
   * Says what has changed, such as {@code mode 0644 -> 0755}. Empty unless it is in both states.
   */
  public List<String> differences() {
    List<String> differences = new ArrayList<>();
    if (contentChanged) {
      differences.add("content");
    }
    compare("kind", FileFacts::kindName, differences);
    compare("size", facts -> Long.toString(facts.size()), differences);
    compare("mode", FileFacts::octalMode, differences);
    compare("owner", FileFacts::owner, differences);
    compare("label", facts -> facts.label().orElse("none"), differences);
    compare("capabilities", FileFacts::hexCapabilities, differences);
    compare("target", facts -> facts.linkTarget().orElse("none"), differences);
    return differences;
  }

  private void compare(String what, Function<FileFacts, String> value, List<String> differences) {
    if (type() == Type.CHANGED && !before.map(value).equals(after.map(value))) {
      differences.add(what + " " + value.apply(before.get()) + " -> " + value.apply(after.get()));
    }
  }
}
