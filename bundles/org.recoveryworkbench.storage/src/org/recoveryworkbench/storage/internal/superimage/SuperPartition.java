package org.recoveryworkbench.storage.internal.superimage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.superimage.MetadataFormat.Version;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Units;

/**
 * The physical partition that holds the logical ones. It keeps a {@link Layout} for each slot: slot
 * 0 on a device without A/B, else 0 for {@code _a} and 1 for {@code _b}.
 */
public final class SuperPartition {
  // What the build of Android 10 passes to lpmake, and its default alignment.
  private static final int METADATA_SIZE = 65536;
  private static final int SLOTS = 2;
  private static final int SLOTS_WITH_AB = 3;
  private static final long ALIGNMENT = Sizes.MIB;

  /** Reads one of the two copies of a structure. */
  private interface CopyReader<T> {
    T read(long position) throws IOException;
  }

  private final BlockDevice device;
  private final Geometry geometry;

  private SuperPartition(BlockDevice device, Geometry geometry) {
    this.device = device;
    this.geometry = geometry;
  }

  public static boolean isSuper(ByteSource source) throws IOException {
    return Geometry.isAt(source, Geometry.POSITION)
        || Geometry.isAt(source, Geometry.POSITION + Geometry.PADDED_SIZE);
  }

  public static SuperPartition open(BlockDevice device) throws IOException {
    if (!isSuper(device) && Geometry.isAt(device, 0)) {
      throw new InputException(
          "super holds a super_empty.img, which only describes a layout. Use a whole super.img.");
    }
    return new SuperPartition(
        device,
        readEither(
            Geometry.POSITION,
            Geometry.POSITION + Geometry.PADDED_SIZE,
            position -> Geometry.read(device, position)));
  }

  /** Makes a device a super partition with no logical partitions in it, as lpmake does. */
  public static SuperPartition format(BlockDevice device, boolean ab) throws IOException {
    Geometry geometry =
        new Geometry(METADATA_SIZE, ab ? SLOTS_WITH_AB : SLOTS, BlockDevice.BLOCK_SIZE);
    long start = Units.roundUp(geometry.end(), ALIGNMENT);
    long least = start + geometry.blockSize();
    if (device.size() < least) {
      throw LayoutException.tooSmall(
          "super", least - device.size(), "its metadata takes %d bytes", start);
    }
    device.zero(0, start);
    device.write(Geometry.POSITION, geometry.encode());
    device.write(Geometry.POSITION + Geometry.PADDED_SIZE, geometry.encode());
    long size = device.size() - device.size() % Geometry.SECTOR_SIZE;
    List<Store> stores = List.of(new Store("super", start, size, ALIGNMENT, 0));
    SuperPartition formatted = new SuperPartition(device, geometry);
    formatted.writeAllSlots(
        new Layout(Version.ANDROID_10, geometry.blockSize(), stores, List.of(), List.of()));
    return formatted;
  }

  /** Returns the metadata slot that goes with a slot suffix, which may be empty. */
  public static int slotOf(String suffix) {
    return suffix.equals("_b") ? 1 : 0;
  }

  /** Returns a slot's layout, from its backup if the primary copy is damaged. */
  public Layout read(int slot) throws IOException {
    checkSlot(slot);
    Layout layout =
        readEither(
            geometry.primary(slot),
            geometry.backup(slot),
            position ->
                new MetadataReader(Struct.read(device, position, geometry.metadataSize()), slot)
                    .read(geometry));
    long size = layout.stores().get(0).size();
    if (size > device.size()) {
      throw LayoutException.tooSmall(
          "super", size - device.size(), "its metadata was made for %d bytes", size);
    }
    return layout;
  }

  /**
   * Writes the primary copy and then the backup, so that one of them is whole at any time.
   *
   * @throws LayoutException if a group is over its limit; nothing is written then
   */
  public void write(int slot, Layout layout) throws IOException {
    checkSlot(slot);
    layout.checkLimits();
    byte[] metadata = MetadataWriter.encode(layout);
    if (metadata.length > geometry.metadataSize()) {
      throw LayoutException.tooSmall(
          "The room for super's metadata",
          metadata.length - geometry.metadataSize(),
          "there are too many partitions, groups and extents");
    }
    device.write(geometry.primary(slot), metadata);
    device.write(geometry.backup(slot), metadata);
  }

  public void writeAllSlots(Layout layout) throws IOException {
    for (int slot = 0; slot < geometry.slotCount(); slot++) {
      write(slot, layout);
    }
  }

  /** Returns the partitions of both A/B slots, each as its own slot's layout has it. */
  public List<LogicalPartition> partitions() throws IOException {
    List<LogicalPartition> all = new ArrayList<>(read(0).partitions());
    if (geometry.slotCount() > 1) {
      all.removeIf(SuperPartition::isInSlotB);
      read(1).partitions().stream().filter(SuperPartition::isInSlotB).forEach(all::add);
    }
    return all;
  }

  /** Returns a live view of a partition's content, as device-mapper gives it. */
  public BlockDevice map(LogicalPartition partition) throws InputException {
    if (partition.segments().stream().anyMatch(segment -> segment.store() != 0)) {
      throw new InputException(
          partition.name()
              + " lies partly outside super, as on a phone that was upgraded to dynamic"
              + " partitions. Such layouts are not simulated.");
    }
    return new LogicalDevice(device, partition);
  }

  private static boolean isInSlotB(LogicalPartition partition) {
    return partition.name().endsWith("_b");
  }

  private void checkSlot(int slot) throws InputException {
    if (slot >= geometry.slotCount()) {
      throw new InputException(
          "super has no metadata slot %d: it was made with %d."
              .formatted(slot, geometry.slotCount()));
    }
  }

  private static <T> T readEither(long primary, long backup, CopyReader<T> reader)
      throws IOException {
    try {
      return reader.read(primary);
    } catch (InputException first) {
      try {
        return reader.read(backup);
      } catch (InputException second) {
        throw new InputException("super cannot be read: " + first.getMessage() + ".", second);
      }
    }
  }
}
