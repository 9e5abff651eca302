package org.recoveryworkbench.engine.internal.recovery.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.machine.Machine;
import org.recoveryworkbench.engine.internal.menu.Key;
import org.recoveryworkbench.engine.internal.menu.Menu;
import org.recoveryworkbench.engine.internal.menu.Screen;

/** Recovery's screen and keys. Any thread may print or move the bar. */
public final class Display {
  /** How many lines a screen holds. */
  public static final int ROWS = 40;

  private static final double SMALLEST_STEP = 0.002;
  private static final int LONGEST_LINE = 64 * 1024;

  private final Machine machine;
  private final RecoveryLog log;
  private final boolean dark;
  private final Deque<String> lines = new ArrayDeque<>();
  private final StringBuilder openLine = new StringBuilder();
  private Screen.Picture picture = Screen.Picture.NONE;
  private String stage = "";
  private OptionalDouble progress = OptionalDouble.empty();
  private double segmentStart;
  private double segmentSize;
  private boolean textVisible;
  private boolean textEverVisible;
  private boolean rebootKeyEnabled = true;

  /**
   * Starts the screen.
   *
   * @param dark for a quiescent boot, in which nothing is drawn and no key works
   */
  Display(Machine machine, RecoveryLog log, boolean dark) {
    this.machine = machine;
    this.log = log;
    this.dark = dark;
  }

  /** Shows a line and logs it. */
  public void print(String line) {
    log.add(line);
    line.lines().forEach(this::show);
  }

  public void error(String message) {
    print("E:" + message);
  }

  /** Shows a line without logging it. */
  public void show(String line) {
    append(line);
    endLine();
  }

  /** Adds to the line that the next {@link #endLine} ends. */
  public synchronized void append(String text) {
    if (openLine.length() > LONGEST_LINE) {
      endLine();
    }
    openLine.append(text);
  }

  public synchronized String openLine() {
    return openLine.toString();
  }

  public synchronized void endLine() {
    String line = openLine.toString();
    openLine.setLength(0);
    if (dark) {
      return;
    }
    if (lines.size() == ROWS) {
      lines.removeFirst();
    }
    lines.add(line);
    machine.events().emit(new RunEvent.Printed(line));
    redraw();
  }

  /** Changes the picture, and takes the bar away. */
  public synchronized void setPicture(Screen.Picture shown) {
    picture = shown;
    progress = OptionalDouble.empty();
    redraw();
  }

  /** Takes the picture away, and leaves the bar. */
  public synchronized void clearPicture() {
    picture = Screen.Picture.NONE;
    redraw();
  }

  /** Shows a stage indicator, if the text has the form {@code N/M}. */
  public synchronized void setStage(String text) {
    stage = text.matches("\\d+/\\d+") ? text : "";
  }

  public synchronized void showText(boolean visible) {
    textVisible = visible && !dark;
    textEverVisible |= textVisible;
    redraw();
  }

  public synchronized boolean isTextVisible() {
    return textVisible;
  }

  public synchronized boolean wasTextEverVisible() {
    return textEverVisible;
  }

  /** Shows an empty bar. */
  public synchronized void startProgress() {
    segmentStart = 0;
    segmentSize = 0;
    progress = OptionalDouble.of(0);
    machine.events().emit(new RunEvent.Progressed(0));
    redraw();
  }

  /** Fills the bar's present segment, and opens the next with this share of the whole. */
  public synchronized void openSegment(double share) {
    segmentStart += segmentSize;
    segmentSize = share;
    setProgress(0);
  }

  /** Moves within the present segment. As on a phone, the bar never moves back. */
  public synchronized void setProgress(double fraction) {
    double within = Math.max(0, Math.min(1, fraction));
    double position = Math.min(1, segmentStart + within * segmentSize);
    double step = position - progress.orElse(0);
    if (step >= SMALLEST_STEP || (step > 0 && within == 1)) {
      progress = OptionalDouble.of(position);
      machine.events().emit(new RunEvent.Progressed(position));
    }
  }

  public synchronized void enableRebootKey(boolean enabled) {
    rebootKeyEnabled = enabled;
  }

  /** Reboots if the reboot key was pressed while recovery was busy, and is enabled. */
  public void checkRebootKey() {
    if (machine.settings().boot().operator().takeRebootKey()) {
      obeyRebootKey();
    }
  }

  /** Shows a menu until an item is chosen; empty if no key comes. */
  public OptionalInt choose(List<String> headers, List<String> items, int first) {
    Menu menu = new Menu(headers, items, first);
    while (true) {
      Optional<Key> key = awaitKey(Optional.of(menu), Optional.empty());
      if (key.isEmpty() || key.get() == Key.SELECT) {
        redraw();
        return key.isEmpty() ? OptionalInt.empty() : OptionalInt.of(menu.selected());
      }
      menu = menu.moved(key.get() == Key.UP ? -1 : 1);
    }
  }

  /** Shows a page in place of the text until Up, Down or Select is pressed. */
  public Optional<Key> showPage(List<String> page) {
    return awaitKey(Optional.empty(), Optional.of(page));
  }

  private Optional<Key> awaitKey(Optional<Menu> menu, Optional<List<String>> page) {
    while (!dark) {
      Screen screen = screen(menu, page, true);
      machine.events().emit(new RunEvent.ScreenChanged(screen));
      Optional<Key> key =
          machine.settings().boot().operator().nextKey(screen, machine.gate()::checkRunning);
      if (key.isEmpty()) {
        break;
      } else if (key.get() == Key.TOGGLE_TEXT) {
        showText(!isTextVisible());
      } else if (key.get() == Key.REBOOT) {
        obeyRebootKey();
      } else if (isTextVisible()) {
        return key;
      }
    }
    return Optional.empty();
  }

  private synchronized void obeyRebootKey() {
    if (rebootKeyEnabled) {
      throw new Ending.Abrupt(Ending.Next.REBOOT, "Power is pressed seven times");
    }
  }

  private synchronized void redraw() {
    if (!dark) {
      machine
          .events()
          .emit(new RunEvent.ScreenChanged(screen(Optional.empty(), Optional.empty(), false)));
    }
  }

  private synchronized Screen screen(
      Optional<Menu> menu, Optional<List<String>> page, boolean awaitsKey) {
    List<String> shown = List.copyOf(page.isPresent() ? page.get() : lines);
    return new Screen(picture, textVisible, shown, progress, stage, menu, awaitsKey);
  }
}
