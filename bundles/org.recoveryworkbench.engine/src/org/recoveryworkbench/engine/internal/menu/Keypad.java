package org.recoveryworkbench.engine.internal.menu;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** An operator whose keys are pressed from any thread, and wait in line until recovery asks. */
public final class Keypad implements Operator {
  private static final int POLL_MILLIS = 50;

  private final Deque<Key> pressed = new ArrayDeque<>();
  private boolean left;

  /** Returns an operator who presses these keys and then leaves. */
  public static Keypad pressing(Key... keys) {
    Keypad keypad = new Keypad();
    Stream.of(keys).forEach(keypad::press);
    keypad.leave();
    return keypad;
  }

  public synchronized void press(Key key) {
    pressed.add(key);
    notifyAll();
  }

  /** Says that no more keys will be pressed. */
  public synchronized void leave() {
    left = true;
    notifyAll();
  }

  @Override
  public synchronized Optional<Key> nextKey(Screen screen, Runnable checkRunning) {
    while (pressed.isEmpty() && !left) {
      checkRunning.run();
      try {
        wait(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
    return pressed.isEmpty() ? Optional.empty() : Optional.of(pressed.pop());
  }

  @Override
  public synchronized boolean takeRebootKey() {
    return pressed.remove(Key.REBOOT);
  }
}
