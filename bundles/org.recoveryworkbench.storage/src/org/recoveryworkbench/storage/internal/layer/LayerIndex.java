package org.recoveryworkbench.storage.internal.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.KeyValueFile;

/**
 * Which layers make up the current state and each snapshot. A stack lists layer numbers, the lowest
 * first.
 */
record LayerIndex(List<Integer> current, SortedMap<String, List<Integer>> snapshots) {
  private static final int FORMAT = 1;
  private static final String CURRENT = "current";
  private static final String SNAPSHOT = "snapshot.";

  static LayerIndex read(Path file) throws IOException {
    List<Integer> current = List.of();
    SortedMap<String, List<Integer>> snapshots = new TreeMap<>();
    if (Files.exists(file)) {
      for (KeyValueFile.Entry entry : KeyValueFile.read(file, FORMAT)) {
        if (entry.key().startsWith(SNAPSHOT)) {
          snapshots.put(entry.key().substring(SNAPSHOT.length()), stack(entry));
        } else if (entry.key().equals(CURRENT)) {
          current = stack(entry);
        } else {
          throw entry.error("unknown key '%s'.".formatted(entry.key()));
        }
      }
    }
    return new LayerIndex(current, snapshots);
  }

  void write(Path file) throws IOException {
    StringBuilder text = new StringBuilder(KeyValueFile.formatLine(FORMAT));
    text.append(line(CURRENT, current));
    snapshots.forEach((name, stack) -> text.append(line(SNAPSHOT + name, stack)));
    KeyValueFile.write(file, text);
  }

  LayerIndex withCurrent(List<Integer> stack) {
    return new LayerIndex(stack, snapshots);
  }

  boolean isInSnapshot(int layer) {
    return snapshots.values().stream().anyMatch(stack -> stack.contains(layer));
  }

  private static List<Integer> stack(KeyValueFile.Entry entry) throws InputException {
    List<Integer> layers = new ArrayList<>();
    for (String number : entry.value().split(" ")) {
      if (number.matches("\\d{1,9}")) {
        layers.add(Integer.valueOf(number));
      } else if (!number.isEmpty()) {
        throw entry.error("'%s' is not a layer number.".formatted(number));
      }
    }
    return layers;
  }

  private static String line(String key, List<Integer> stack) {
    return KeyValueFile.line(
        key, stack.stream().map(String::valueOf).collect(Collectors.joining(" ")));
  }
}
