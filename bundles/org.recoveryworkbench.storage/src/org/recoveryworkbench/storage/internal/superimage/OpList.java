package org.recoveryworkbench.storage.internal.superimage;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.core.internal.Spelling;

/**
 * Runs a package's {@code dynamic_partitions_op_list} on a layout, as {@code
 * UpdateDynamicPartitions} of the Android 11 updater does.
 */
public final class OpList {
  /** The longest list that is read. Real ones have a few dozen lines. */
  public static final int LIMIT_BYTES = 64 * 1024;

  /** Takes a partition's device away before the partition changes. */
  public interface Unmapper {
    /** Returns false if the partition is mapped and in use. */
    boolean unmap(String partition) throws IOException;
  }

  /** The operations, under their names in upper case. */
  private enum Operation {
    ADD(2),
    REMOVE(1),
    RESIZE(2),
    MOVE(2),
    ADD_GROUP(2),
    RESIZE_GROUP(2),
    REMOVE_GROUP(1),
    REMOVE_ALL_GROUPS(0);

    private final int arguments;

    Operation(int arguments) {
      this.arguments = arguments;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Layout layout;
  private final String slotSuffix;
  private final Unmapper unmapper;

  /**
   * Prepares to change a layout.
   *
   * @param slotSuffix is added to each name in the list; it is empty on a device without A/B
   */
  public OpList(Layout layout, String slotSuffix, Unmapper unmapper) {
    this.layout = layout;
    this.slotSuffix = slotSuffix;
    this.unmapper = unmapper;
  }

  /**
   * Applies all operations. The caller writes the layout if this succeeds, and drops it if not.
   *
   * @throws LayoutException with the line that failed, and why
   */
  public void apply(byte[] list) throws IOException {
    if (list.length > LIMIT_BYTES) {
      throw new LayoutException("The op list is longer than %s.", Sizes.describe(LIMIT_BYTES));
    }
    String[] lines = ByteText.decode(list).split("\n");
    for (int i = 0; i < lines.length; i++) {
      String line = lines[i].split("#", 2)[0].trim();
      try {
        if (!line.isEmpty()) {
          perform(List.of(line.split(" ")));
        }
      } catch (LayoutException e) {
        throw new LayoutException("Line %d of the op list, '%s': %s", i + 1, line, e.getMessage());
      }
    }
    layout.checkLimits();
  }

  private void perform(List<String> words) throws IOException {
    Operation operation = operation(words.get(0));
    if (words.size() - 1 != operation.arguments) {
      throw new LayoutException(
          "Op %s expects %d args, got %d.%s",
          operation.word(),
          operation.arguments,
          words.size() - 1,
          words.contains("") ? " Put just one space between words." : "");
    }
    String name = words.size() > 1 ? suffixed(words.get(1)) : "";
    switch (operation) {
      case ADD -> layout.add(name, suffixed(words.get(2)));
      case REMOVE -> layout.remove(unmapped(name));
      case RESIZE -> layout.resize(unmapped(name), size(words.get(2)));
      case MOVE -> layout.move(name, suffixed(words.get(2)));
      case ADD_GROUP -> layout.addGroup(name, size(words.get(2)));
      case RESIZE_GROUP -> layout.resizeGroup(name, size(words.get(2)));
      case REMOVE_GROUP -> removeEmptyGroup(name);
      case REMOVE_ALL_GROUPS -> removeAllGroups();
    }
  }

  private void removeEmptyGroup(String group) throws LayoutException {
    List<String> members = layout.partitionsIn(group).stream().map(LogicalPartition::name).toList();
    if (!members.isEmpty()) {
      throw new LayoutException(
          "Cannot remove group %s because it still contains partitions %s.", group, members);
    }
    layout.removeGroup(group);
  }

  private void removeAllGroups() throws IOException {
    for (LogicalPartition partition : layout.partitions()) {
      unmapped(partition.name());
    }
    layout.groups().forEach(group -> layout.removeGroup(group.name()));
  }

  private String unmapped(String partition) throws IOException {
    if (!unmapper.unmap(partition)) {
      throw new LayoutException("Cannot unmap %s, which is in use. Unmount it first.", partition);
    }
    return partition;
  }

  private String suffixed(String name) {
    return name.equals(PartitionGroup.DEFAULT) ? name : name + slotSuffix;
  }

  private static Operation operation(String word) throws LayoutException {
    List<String> words = Stream.of(Operation.values()).map(Operation::word).toList();
    if (!words.contains(word)) {
      String hint =
          word.startsWith("\uFEFF") || word.indexOf('\0') >= 0
              ? " Save the list as UTF-8 without a byte order mark."
              : word.contains("\t")
                  ? " Put a space between words, not a tab."
                  : Spelling.suggestion(word, words);
      throw new LayoutException("Unknown operation in op_list: %s.%s", word, hint);
    }
    return Operation.values()[words.indexOf(word)];
  }

  /** Reads a number as {@code android::base::ParseUint} does. */
  private static long size(String word) throws LayoutException {
    boolean hex = word.regionMatches(true, 0, "0x", 0, 2);
    if (!word.matches("\\+?\\d{1,18}|0[xX]\\p{XDigit}{1,15}")) {
      throw new LayoutException("'%s' is not a size in bytes.", word);
    }
    return hex ? Long.parseLong(word.substring(2), 16) : Long.parseLong(word);
  }
}
