package org.recoveryworkbench.engine.internal.device;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Resources;
import org.recoveryworkbench.engine.internal.bcb.Misc;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.layer.Overlay;
import org.recoveryworkbench.storage.internal.superimage.LogicalPartition;
import org.recoveryworkbench.storage.internal.superimage.SuperPartition;

/**
 * The open partitions of a device. Writes go to a layer of their own, so the state before them and
 * the blocks written stay known. Nothing here counts as a write boundary: a run's writes go through
 * its kernel.
 */
public final class Disks implements Closeable {
  /** The name of the partition that holds the logical ones. */
  public static final String SUPER = "super";

  private final Device device;
  private final Map<String, Overlay> tops;
  private final Resources opened;
  private final Closeable lock;

  Disks(Device device, Map<String, Overlay> tops, Resources opened, Closeable lock) {
    this.device = device;
    this.tops = tops;
    this.opened = opened;
    this.lock = lock;
  }

  public Device device() {
    return device;
  }

  /** Returns the partitions of the flash, in the order of the description. */
  public List<Partition> physical() {
    List<Partition> partitions = new ArrayList<>();
    for (PartitionSpec spec : device.description().partitions()) {
      Overlay top = tops.get(spec.name());
      if (top != null) {
        partitions.add(new Partition(spec.name(), spec.nodes(), top, false));
      }
    }
    return partitions;
  }

  /** Returns the physical partitions, then the logical ones as super now lays them out. */
  public List<Partition> partitions() throws IOException {
    List<Partition> partitions = physical();
    Overlay storage = tops.get(SUPER);
    if (storage != null && SuperPartition.isSuper(storage)) {
      SuperPartition layout = SuperPartition.open(storage);
      for (LogicalPartition logical : layout.partitions()) {
        partitions.add(new Partition(logical.name(), List.of(), layout.map(logical), true));
      }
    }
    return partitions;
  }

  /** Finds a partition by its exact name, slot suffix included. */
  public Optional<Partition> find(String name) throws IOException {
    List<Partition> candidates = tops.containsKey(name) ? physical() : partitions();
    return candidates.stream().filter(partition -> partition.name().equals(name)).findFirst();
  }

  /** Finds the partition behind a row of the fstab, while the slot with this suffix runs. */
  public Optional<Partition> find(Volume volume, String slotSuffix) throws IOException {
    String other = slotSuffix.equals("_a") ? "_b" : "_a";
    String suffix =
        volume.hasFlag("slotselect") ? slotSuffix : volume.hasFlag("slotselect_other") ? other : "";
    return find(volume.partitionName() + suffix);
  }

  /** Finds a partition as users name it: {@code userdata}, or {@code data} for its mount point. */
  public Partition named(String name) throws IOException {
    Optional<Partition> found = find(name);
    if (found.isEmpty()) {
      Optional<Volume> volume = device.volumes().at(name.startsWith("/") ? name : "/" + name);
      found = volume.isEmpty() ? found : find(volume.get(), activeSlotSuffix());
    }
    if (found.isEmpty()) {
      List<String> names = partitions().stream().map(Partition::name).toList();
      throw new InputException(
          "%s has no partition '%s'. It has %s."
              .formatted(device.folder(), name, String.join(", ", names)));
    }
    return found.get();
  }

  /** Returns {@code _a} or {@code _b} for the slot that boots next; empty text without slots. */
  public String activeSlotSuffix() throws IOException {
    return device.description().hasSlots() ? Misc.activeSlotSuffix(this) : "";
  }

  /** Returns the blocks written since opening, for each physical partition that has any. */
  public Map<String, List<Overlay.BlockRange>> writtenBlocks() throws IOException {
    Map<String, List<Overlay.BlockRange>> written = new LinkedHashMap<>();
    for (Map.Entry<String, Overlay> top : tops.entrySet()) {
      List<Overlay.BlockRange> ranges = top.getValue().writtenBlocks();
      if (!ranges.isEmpty()) {
        written.put(top.getKey(), ranges);
      }
    }
    return written;
  }

  /** Returns a throw-away copy of the state at opening. It can be read while this is open. */
  public Disks before() {
    return copy(Overlay::base);
  }

  /** Returns a throw-away copy of the present state, which must not change while it is in use. */
  public Disks fork() {
    return copy(top -> top);
  }

  /**
   * Lets other runs use the device. These disks can still be read, and are true until a later run
   * keeps its changes.
   */
  public void release() throws IOException {
    lock.close();
  }

  @Override
  public void close() throws IOException {
    opened.close();
  }

  private Disks copy(Function<Overlay, ByteSource> content) {
    Resources scratch = new Resources();
    Map<String, Overlay> copies = new LinkedHashMap<>();
    tops.forEach(
        (name, top) ->
            copies.put(name, scratch.add(Overlay.scratch(content.apply(top), top.size()))));
    return new Disks(device, copies, scratch, () -> {});
  }
}
