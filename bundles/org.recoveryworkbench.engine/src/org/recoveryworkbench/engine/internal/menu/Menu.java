package org.recoveryworkbench.engine.internal.menu;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A list of choices on recovery's screen.
 *
 * @param headers the lines above the items
 * @param selected the index of the highlighted item
 */
public record Menu(List<String> headers, List<String> items, int selected) {
  public Menu {
    headers = List.copyOf(headers);
    items = List.copyOf(items);
  }

  /** Moves the highlight; past one end it comes back at the other. */
  public Menu moved(int steps) {
    return new Menu(headers, items, Math.floorMod(selected + steps, items.size()));
  }

  /** Returns the keys that choose an item, for a face that lets its user point at one. */
  public List<Key> keysToChoose(int item) {
    List<Key> keys =
        new ArrayList<>(
            Collections.nCopies(Math.abs(item - selected), item < selected ? Key.UP : Key.DOWN));
    keys.add(Key.SELECT);
    return keys;
  }
}
