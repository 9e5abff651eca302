package org.recoveryworkbench.engine.internal.updater.block;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.updater.process.Arguments;
import org.recoveryworkbench.engine.internal.updater.process.Cause;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.storage.internal.superimage.Layout;
import org.recoveryworkbench.storage.internal.superimage.OpList;
import org.recoveryworkbench.storage.internal.superimage.SuperPartition;

/** The functions on the logical partitions inside super. */
public final class LogicalPartitionFunctions {
  private static final String MAPPER = "/dev/block/mapper/";
  private static final String DEVICE_PREFIX = "/dev/block/dm-";

  private final UpdaterProcess process;
  private final Kernel kernel;
  private final String slotSuffix;

  public LogicalPartitionFunctions(UpdaterProcess process) {
    this.process = process;
    this.kernel = process.kernel();
    this.slotSuffix = kernel.property("ro.boot.slot_suffix");
  }

  public void addTo(Map<String, EdifyFunction> table) {
    table.put("update_dynamic_partitions", this::update);
    table.put("map_partition", call -> Value.of(map(call.texts().get(0) + slotSuffix)));
    table.put("unmap_partition", this::unmapPartition);
  }

  private Value update(Invocation call) throws Abort, IOException {
    if (!(call.values().get(0) instanceof Value.Blob list)) {
      String message = "op_list argument to update_dynamic_partitions must be blob";
      return process.failWithCause(call, Cause.ARGUMENTS, message, "The " + message);
    }
    UpdatedMarker marker = new UpdatedMarker(process, "dynamic_partition_metadata");
    if (marker.skipsStep()) {
      process.console().log("Skipping already updated dynamic partition metadata based on marker");
      return Value.TRUE;
    }
    SuperPartition container = SuperPartition.open(kernel.open(superPartition()));
    int slot = SuperPartition.slotOf(slotSuffix);
    Layout layout = container.read(slot);
    new OpList(layout, slotSuffix, this::unmap).apply(Arguments.read(list, OpList.LIMIT_BYTES));
    container.write(slot, layout);
    marker.set();
    return Value.TRUE;
  }

  /** Returns the partition's device by name. It also takes the lowest free number. */
  private String map(String name) throws IOException {
    String path = MAPPER + name;
    if (kernel.nodes().paths().contains(path)) {
      return path;
    }
    superPartition();
    List<Partition> logical =
        kernel.machine().disks().partitions().stream().filter(Partition::logical).toList();
    Partition partition =
        logical.stream()
            .filter(candidate -> candidate.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "super has no logical partition '%s'.%s"
                            .formatted(
                                name,
                                Spelling.suggestion(
                                    name, logical.stream().map(Partition::name).toList()))));
    if (partition.size() == 0) {
      throw new InputException(
          "The logical partition %s has size 0, so it cannot be mapped. Resize it first."
              .formatted(name));
    }
    int number = 0;
    while (kernel.nodes().paths().contains(DEVICE_PREFIX + number)) {
      number++;
    }
    kernel.nodes().map(DEVICE_PREFIX + number, partition);
    kernel.nodes().map(path, partition);
    return path;
  }

  private Value unmapPartition(Invocation call) throws Abort, IOException {
    String name = call.texts().get(0) + slotSuffix;
    return unmap(name)
        ? Value.TRUE
        : process.fail(
            call, "Cannot unmap " + name, name + " is mounted, so it cannot be unmapped.");
  }

  /** Takes a partition's device away, unless it is in use. */
  private boolean unmap(String name) {
    boolean mounted =
        kernel
            .nodes()
            .find(MAPPER + name)
            .filter(partition -> !kernel.mountsOf(partition).isEmpty())
            .isPresent();
    if (!mounted) {
      kernel.nodes().unmap(name);
    }
    return !mounted;
  }

  private Partition superPartition() throws IOException {
    return kernel
        .machine()
        .disks()
        .find(Disks.SUPER)
        .orElseThrow(
            () ->
                new InputException(
                    "The device has no super partition. Create it with --group and --logical."));
  }
}
