package org.recoveryworkbench.storage.internal.superimage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.storage.internal.superimage.MetadataFormat.Version;
import org.recoveryworkbench.storage.internal.vfs.Units;

/**
 * The groups and logical partitions of one metadata slot. Changes follow liblp's {@code
 * MetadataBuilder}, never move data, and count once the layout is {@linkplain SuperPartition#write
 * written}.
 */
public final class Layout {
  private static final long MAX_SIZE = 1L << 60;

  /** A group of an A/B payload, with the new sizes of its partitions. Names have no slot suffix. */
  public record GroupPlan(String name, long maximumSize, Map<String, Long> partitionSizes) {}

  private final Version version;
  private final int blockSize;
  private final List<Store> stores;
  private final Map<String, PartitionGroup> groups = new LinkedHashMap<>();
  private final Map<String, LogicalPartition> partitions = new LinkedHashMap<>();

  Layout(
      Version version,
      int blockSize,
      List<Store> stores,
      List<PartitionGroup> groups,
      List<LogicalPartition> partitions) {
    this.version = version;
    this.blockSize = blockSize;
    this.stores = List.copyOf(stores);
    this.groups.put(PartitionGroup.DEFAULT, new PartitionGroup(PartitionGroup.DEFAULT, 0));
    groups.forEach(group -> this.groups.put(group.name(), group));
    partitions.forEach(partition -> this.partitions.put(partition.name(), partition));
  }

  /** Returns the groups, {@code default} first. */
  public List<PartitionGroup> groups() {
    return List.copyOf(groups.values());
  }

  public List<LogicalPartition> partitions() {
    return List.copyOf(partitions.values());
  }

  public List<LogicalPartition> partitionsIn(String group) {
    return partitions.values().stream().filter(member -> member.group().equals(group)).toList();
  }

  public Optional<LogicalPartition> partition(String name) {
    LogicalPartition partition = partitions.get(name);
    return partition == null ? Optional.empty() : Optional.of(partition);
  }

  /** Returns the bytes of super that are not reserved for metadata. */
  public long capacity() {
    return stores.get(0).size() - stores.get(0).start();
  }

  public void addGroup(String name, long maximumSize) throws LayoutException {
    checkNew("group", name, groups.keySet());
    groups.put(name, new PartitionGroup(name, maximumSize));
  }

  /** Changes a limit. Whether the partitions still fit is checked when the layout is written. */
  public void resizeGroup(String name, long maximumSize) throws LayoutException {
    if (group(name).name().equals(PartitionGroup.DEFAULT)) {
      throw new LayoutException("The group default cannot have a limit.");
    }
    groups.put(name, new PartitionGroup(name, maximumSize));
  }

  /** Removes a group with its partitions. An absent group and {@code default} are left alone. */
  public void removeGroup(String name) {
    if (!name.equals(PartitionGroup.DEFAULT)) {
      groups.remove(name);
      partitions.values().removeIf(partition -> partition.group().equals(name));
    }
  }

  /** Adds a partition of no size. */
  public void add(String name, String group) throws LayoutException {
    checkNew("logical partition", name, partitions.keySet());
    put(new LogicalPartition(name, group(group).name(), LogicalPartition.READ_ONLY, List.of()));
  }

  /** Does nothing if the partition is absent. */
  public void remove(String name) {
    partitions.remove(name);
  }

  /** Changes a partition's group. Whether it fits is checked when the layout is written. */
  public void move(String name, String group) throws LayoutException {
    put(existing(name).inGroup(group(group).name()));
  }

  /** Shrinks a partition from its end or grows it, to a size that is rounded up to whole blocks. */
  public void resize(String name, long size) throws LayoutException {
    LogicalPartition partition = existing(name);
    if (size < 0 || size > MAX_SIZE) {
      throw new LayoutException("%s cannot have %s bytes.", name, Long.toUnsignedString(size));
    }
    long wanted = Units.roundUp(size, blockSize);
    if (wanted <= partition.size()) {
      put(partition.shrunkTo(wanted));
      return;
    }
    checkLimit(group(partition.group()), wanted - partition.size());
    for (Segment free :
        new FreeSpace(stores.get(0), blockSize, partitions()).offeredTo(partition)) {
      long missing = wanted - partition.size();
      if (missing > 0) {
        partition = partition.extendedBy(free.withLength(Math.min(missing, free.length())));
      }
    }
    if (partition.size() < wanted) {
      throw LayoutException.tooSmall(
          "super",
          wanted - partition.size(),
          "%s needs %d bytes, and there is room for %d",
          name,
          wanted,
          partition.size());
    }
    put(partition);
  }

  /**
   * Replaces all groups and partitions of an A/B slot, as update_engine does to the running slot's
   * layout before it writes it to the other ({@code UpdatePartitionMetadata}, Android 10).
   */
  public void replaceSlot(String suffix, List<GroupPlan> plans) throws LayoutException {
    groups().stream()
        .map(PartitionGroup::name)
        .filter(name -> name.endsWith(suffix))
        .forEach(this::removeGroup);
    partitions.keySet().removeIf(name -> name.endsWith(suffix));
    long total = 0;
    for (GroupPlan plan : plans) {
      long limit = plan.maximumSize();
      total = Math.min(MAX_SIZE, total + (limit < 0 ? MAX_SIZE : Math.min(MAX_SIZE, limit)));
    }
    if (total > capacity() / 2) {
      throw LayoutException.tooSmall(
          "super",
          2 * total - capacity(),
          "the groups of slot %s may take %d bytes, and each slot has half of %d",
          suffix,
          total,
          capacity());
    }
    for (GroupPlan plan : plans) {
      addGroup(plan.name() + suffix, plan.maximumSize());
      for (Map.Entry<String, Long> partition : plan.partitionSizes().entrySet()) {
        add(partition.getKey() + suffix, plan.name() + suffix);
        resize(partition.getKey() + suffix, partition.getValue());
      }
    }
  }

  void checkLimits() throws LayoutException {
    for (PartitionGroup group : groups.values()) {
      checkLimit(group, 0);
    }
  }

  Version version() {
    return version;
  }

  List<Store> stores() {
    return stores;
  }

  static boolean isValidName(String name) {
    return !name.isEmpty()
        && name.indexOf('\0') < 0
        && ByteText.encode(name).length <= MetadataFormat.NAME_SIZE;
  }

  private void checkLimit(PartitionGroup group, long growth) throws LayoutException {
    long limit = group.maximumSize();
    if (limit == 0) {
      return;
    }
    long needed =
        growth + partitionsIn(group.name()).stream().mapToLong(LogicalPartition::size).sum();
    if (needed > limit) {
      throw LayoutException.tooSmall(
          "Group " + group.name(),
          needed - limit,
          "its partitions need %d bytes, and its limit is %d",
          needed,
          limit);
    }
  }

  private void put(LogicalPartition partition) {
    partitions.put(partition.name(), partition);
  }

  private LogicalPartition existing(String name) throws LayoutException {
    return partition(name)
        .orElseThrow(() -> absent("logical partition", name, partitions.keySet()));
  }

  private PartitionGroup group(String name) throws LayoutException {
    PartitionGroup group = groups.get(name);
    if (group == null) {
      throw absent("group", name, groups.keySet());
    }
    return group;
  }

  private static LayoutException absent(String kind, String name, Set<String> present) {
    return new LayoutException(
        "There is no %s %s. super has %s.",
        kind, name, present.isEmpty() ? "none" : String.join(", ", present));
  }

  private static void checkNew(String kind, String name, Set<String> present)
      throws LayoutException {
    if (present.contains(name)) {
      throw new LayoutException("The %s %s exists already.", kind, name);
    }
    if (!isValidName(name)) {
      throw new LayoutException(
          "'%s' cannot name a %s: a name has 1 to %d bytes.", name, kind, MetadataFormat.NAME_SIZE);
    }
  }
}
