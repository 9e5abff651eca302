package org.recoveryworkbench.engine.internal.ab;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.ota.internal.payload.Manifest;
import org.recoveryworkbench.ota.internal.payload.PartitionUpdate;
import org.recoveryworkbench.ota.internal.payload.UpdateError;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.superimage.Layout;
import org.recoveryworkbench.storage.internal.superimage.SuperPartition;

/** Lays out the slot that an update writes, and finds the partitions that a payload names. */
final class TargetSlot {
  private final Kernel kernel;
  private final Disks disks;
  private final Slots slots;

  TargetSlot(Kernel kernel, Slots slots) {
    this.kernel = kernel;
    this.slots = slots;
    disks = kernel.machine().disks();
  }

  /**
   * Rebuilds the slot's logical partitions from the manifest's groups, in the room that the running
   * slot leaves. A device without super ignores the groups.
   */
  void layOut(Manifest manifest) throws IOException {
    Optional<Partition> storage = disks.find(Disks.SUPER);
    if (storage.isEmpty() || !SuperPartition.isSuper(storage.get().device())) {
      return;
    }
    if (kernel.property("ro.virtual_ab.enabled").equals("true")) {
      kernel
          .events()
          .assume(
              "Virtual A/B snapshots are not simulated: the new slot gets room of its own in super, as on a plain A/B device.");
    }
    try {
      SuperPartition container = SuperPartition.open(kernel.open(storage.get()));
      Layout layout = container.read(SuperPartition.slotOf(slots.running()));
      layout.replaceSlot(slots.target(), plans(manifest));
      container.write(SuperPartition.slotOf(slots.target()), layout);
    } catch (InputException e) {
      throw UpdateError.INSTALL_DEVICE_OPEN_ERROR.because(
          "Slot %s cannot be laid out in super. %s", slots.target(), Failures.describe(e));
    }
  }

  /** Returns the partition that an update writes. */
  Partition target(PartitionUpdate update) throws IOException {
    Partition partition = find(update, slots.target());
    long missing = update.after().size() - partition.size();
    if (missing > 0) {
      throw UpdateError.DOWNLOAD_OPERATION_EXECUTION_ERROR.because(
          "%s is too small by %d bytes: the new image has %d, and the partition %d.",
          partition.name(), missing, update.after().size(), partition.size());
    }
    return partition;
  }

  /** Returns what an update reads, which for a full one is nothing. */
  ByteSource source(PartitionUpdate update) throws IOException {
    return update.isIncremental()
        ? kernel.open(find(update, slots.running()))
        : ByteSource.of(new byte[0]);
  }

  private static List<Layout.GroupPlan> plans(Manifest manifest) throws InputException {
    List<Layout.GroupPlan> plans = new ArrayList<>();
    for (Manifest.Group group : manifest.groups()) {
      Map<String, Long> sizes = new LinkedHashMap<>();
      for (String name : group.partitions()) {
        PartitionUpdate update =
            manifest.partitions().stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            "The payload puts %s in group %s, but has no image of it."
                                .formatted(name, group.name())));
        sizes.put(name, update.after().size());
      }
      plans.add(new Layout.GroupPlan(group.name(), group.size(), sizes));
    }
    return plans;
  }

  private Partition find(PartitionUpdate update, String suffix) throws IOException {
    String name = update.name() + suffix;
    Optional<Partition> partition = disks.find(name);
    if (partition.isPresent()) {
      return partition.get();
    }
    boolean ungrouped =
        suffix.equals(slots.target())
            && disks.find(update.name() + slots.running()).filter(Partition::logical).isPresent();
    throw UpdateError.INSTALL_DEVICE_OPEN_ERROR.because(
        "The payload updates %s, but the device has no partition %s. %s",
        update.name(),
        name,
        ungrouped
            ? "It is a logical partition, so the payload must put it in a group."
            : "Each partition of a payload needs both slots: give it slotselect in the fstab.");
  }
}
