package org.recoveryworkbench.engine.internal.bcb;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.storage.internal.block.BlockDevice;

/**
 * A misc partition, of a device or dumped from a phone.
 *
 * @param bcbOffset where the control block starts: 0, or {@link #NAND_OFFSET}
 */
public record Misc(BlockDevice storage, Release release, int bcbOffset) {
  /** On raw NAND the block starts at the second page. Pages are taken to have 2 KiB. */
  public static final int NAND_OFFSET = 2048;

  /** Where the signed package that authorises {@code --wipe_ab} lies. */
  public static final int WIPE_PACKAGE_OFFSET = 16 * 1024;

  private static final Releases NAND = Releases.upTo(Release.V7_0);

  /** Finds the partition that a device's bootloader reads. */
  public static Optional<Partition> partitionOf(Disks disks) throws IOException {
    // Going by the name first spares most devices the fstab parser, which is slow to load.
    Optional<Partition> named =
        disks.physical().stream().filter(found -> found.name().equals("misc")).findFirst();
    if (named.isPresent()) {
      return named;
    }
    Optional<Volume> volume = disks.device().volumes().at("/misc");
    return volume.isEmpty() ? Optional.empty() : disks.find(volume.get(), "");
  }

  /** Opens a device's misc partition. Writes go straight to it, and are no write boundaries. */
  public static Optional<Misc> of(Disks disks) throws IOException {
    Optional<Partition> partition = partitionOf(disks);
    return partition.isEmpty()
        ? Optional.empty()
        : Optional.of(on(disks.device(), partition.get()));
  }

  static Misc on(Device device, Partition partition) throws IOException {
    return new Misc(
        partition.device(), device.release(), isNand(device, partition) ? NAND_OFFSET : 0);
  }

  /** As {@link #of}, for a user who has asked for the control block. */
  public static Misc require(Disks disks) throws IOException {
    return of(disks)
        .orElseThrow(
            () ->
                new InputException(
                    disks.device().folder()
                        + " has no misc partition, and so no bootloader control block."));
  }

  /** Returns the suffix of the slot that an A/B device boots next, or else booted last. */
  public static String activeSlotSuffix(Disks disks) throws IOException {
    Optional<Misc> misc = of(disks);
    Optional<BootControl> stored = misc.isEmpty() ? Optional.empty() : misc.get().bootControl();
    BootControl control = stored.orElseGet(BootControl::initial);
    return BootControl.suffixOf(control.activeSlot().orElse(control.suffix().equals("_b") ? 1 : 0));
  }

  public BcbLayout layout() {
    return BcbLayout.of(release);
  }

  /** Tells whether the partition is large enough for a control block. */
  public boolean holdsBcb() {
    return storage.size() >= bcbOffset + layout().size();
  }

  public Bcb read() throws IOException {
    requireRoom();
    return Bcb.of(layout(), storage.readBytes(bcbOffset, layout().size()));
  }

  public void write(Bcb bcb) throws IOException {
    requireRoom();
    storage.write(bcbOffset, bcb.bytes());
  }

  /** Returns the state of the slots, if a sound one is stored. */
  public Optional<BootControl> bootControl() throws IOException {
    return BootControl.parse(bootControlBytes());
  }

  public void write(BootControl control) throws IOException {
    storage.write(BootControl.OFFSET, control.bytes());
  }

  byte[] bootControlBytes() throws IOException {
    return storage.size() < BootControl.OFFSET + BootControl.SIZE
        ? new byte[0]
        : storage.readBytes(BootControl.OFFSET, BootControl.SIZE);
  }

  private void requireRoom() throws InputException {
    if (!holdsBcb()) {
      throw new InputException(
          "misc holds %d bytes; the bootloader control block of Android %s needs %d."
              .formatted(storage.size(), layout().releases(), bcbOffset + layout().size()));
    }
  }

  private static boolean isNand(Device device, Partition misc) throws IOException {
    boolean blockDevice =
        misc.nodes().stream()
            .anyMatch(node -> node.startsWith("/dev/block/") && !node.contains("mtd"));
    return NAND.contains(device.release())
        && !blockDevice
        && device.volumes().at("/misc").filter(volume -> volume.type().equals("mtd")).isPresent();
  }
}
