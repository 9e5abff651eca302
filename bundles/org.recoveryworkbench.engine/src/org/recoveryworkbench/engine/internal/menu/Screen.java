package org.recoveryworkbench.engine.internal.menu;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * All that recovery's screen holds at one moment.
 *
 * @param textVisible whether a phone would draw the lines and the menu. While it does not, the only
 *     keys that work are {@link Key#TOGGLE_TEXT} and {@link Key#REBOOT}
 * @param lines the latest lines of text, or one page of a log that is being viewed
 * @param progress how much of the bar is filled, from 0 to 1; empty when there is no bar
 * @param stage such as {@code 2/3} during a multi-stage install, else empty text
 * @param awaitsKey whether recovery is waiting for a key
 */
public record Screen(
    Picture picture,
    boolean textVisible,
    List<String> lines,
    OptionalDouble progress,
    String stage,
    Optional<Menu> menu,
    boolean awaitsKey) {

  /** The screen while recovery is not running. */
  public static final Screen OFF =
      new Screen(
          Picture.NONE, false, List.of(), OptionalDouble.empty(), "", Optional.empty(), false);

  /** The pictures behind the text. */
  public enum Picture {
    NONE(""),
    INSTALLING("Installing system update"),
    INSTALLING_SECURITY("Installing security update"),
    ERASING("Erasing"),
    NO_COMMAND("No command"),
    ERROR("Error!");

    private final String caption;

    Picture(String caption) {
      this.caption = caption;
    }

    public String caption() {
      return caption;
    }
  }
}
