package org.recoveryworkbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.TimeUnit;
import org.recoveryworkbench.engine.internal.menu.Key;
import org.recoveryworkbench.engine.internal.menu.Menu;
import org.recoveryworkbench.engine.internal.menu.Operator;
import org.recoveryworkbench.engine.internal.menu.Screen;

/**
 * Works recovery's keys from a terminal, a line at a time, so that a script can drive it too. The
 * menu goes to standard error.
 */
public final class TerminalOperator implements Operator {
  private static final String HELP =
      "Type an item's number, or up, down and select (Enter alone selects); quit leaves the phone alone.";
  private static final String QUIT = "quit";
  private static final int POLL_MILLIS = 50;

  private final Terminal terminal;
  private final BlockingDeque<String> typed = new LinkedBlockingDeque<>(1);
  private final Deque<Key> pending = new ArrayDeque<>();
  private boolean listening;
  private boolean left;

  public TerminalOperator(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Optional<Key> nextKey(Screen screen, Runnable checkRunning) {
    if (!screen.textVisible() && !left) {
      // Nobody comes to a terminal to look at the picture.
      return Optional.of(Key.TOGGLE_TEXT);
    }
    while (pending.isEmpty() && !left) {
      show(screen);
      interpret(nextLine(checkRunning), screen);
    }
    return pending.isEmpty() ? Optional.empty() : Optional.of(pending.pop());
  }

  private void show(Screen screen) {
    terminal.tell("");
    if (screen.menu().isEmpty()) {
      screen.lines().forEach(terminal::tell);
      terminal.tell("Type down or up to turn the page; Enter closes it.");
      return;
    }
    Menu menu = screen.menu().get();
    menu.headers().forEach(terminal::tell);
    for (int i = 0; i < menu.items().size(); i++) {
      terminal.tell(
          "%s %2d  %s".formatted(i == menu.selected() ? ">" : " ", i + 1, menu.items().get(i)));
    }
    if (!listening) {
      terminal.tell(HELP);
    }
  }

  private void interpret(String line, Screen screen) {
    // Arrow keys reach a program that reads lines as these escapes.
    String words =
        line.replace("\033[A", " up ").replace("\033[B", " down ").strip().toLowerCase(Locale.ROOT);
    int item = words.matches("\\d{1,4}") ? Integer.parseInt(words) - 1 : -1;
    Optional<Menu> menu = screen.menu().filter(shown -> item >= 0 && item < shown.items().size());
    if (menu.isPresent()) {
      pending.addAll(menu.get().keysToChoose(item));
      return;
    }
    for (String word : words.split("\\s+")) {
      switch (word) {
        case "up", "u" -> pending.add(Key.UP);
        case "down", "d" -> pending.add(Key.DOWN);
        case "select", "s", "" -> pending.add(Key.SELECT);
        case QUIT, "q" -> left = true;
        default -> {
          // Half a line of keys could select a wipe that was never meant.
          pending.clear();
          terminal.tell("'%s' is no key here. %s".formatted(word, HELP));
          return;
        }
      }
    }
  }

  private String nextLine(Runnable checkRunning) {
    if (!listening) {
      listening = true;
      Thread reader = new Thread(this::readLines, "Terminal keys");
      reader.setDaemon(true);
      reader.start();
    }
    try {
      while (true) {
        checkRunning.run();
        Optional<String> line = Optional.ofNullable(typed.poll(POLL_MILLIS, TimeUnit.MILLISECONDS));
        if (line.isPresent()) {
          return line.get();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return QUIT;
    }
  }

  private void readLines() {
    Scanner lines = new Scanner(terminal.in(), UTF_8);
    try (lines) {
      while (lines.hasNextLine()) {
        typed.put(lines.nextLine());
      }
      typed.put(QUIT);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
