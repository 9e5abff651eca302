package org.recoveryworkbench.engine.internal.check;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.validation.Argument;
import org.recoveryworkbench.edify.internal.validation.CallCheck;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.edify.internal.validation.CheckedCall;
import org.recoveryworkbench.edify.internal.validation.Reach;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.storage.internal.superimage.Layout;
import org.recoveryworkbench.storage.internal.superimage.LogicalPartition;
import org.recoveryworkbench.storage.internal.superimage.OpList;
import org.recoveryworkbench.storage.internal.superimage.SuperPartition;

/**
 * Runs a script's operation lists on a copy of the device's layout of super, and checks the
 * partitions that it maps.
 */
final class LogicalPartitionCheck implements CallCheck {
  private final Optional<PackageContents> contents;
  private final Optional<ViewedDevice> device;

  /**
   * The layout at the current call; nothing without a super, or after a change that cannot be
   * followed.
   */
  private Optional<Layout> layout = Optional.empty();

  private String slotSuffix = "";
  private boolean opened;

  LogicalPartitionCheck(Optional<PackageContents> contents, Optional<ViewedDevice> device) {
    this.contents = contents;
    this.device = device;
  }

  @Override
  public void check(CheckedCall call) {
    Optional<Argument> subject =
        call.argument(Parameter.OP_LIST).or(() -> call.argument(Parameter.LOGICAL_PARTITION));
    if (subject.isEmpty() || call.device().isEmpty() || call.name().equals("unmap_partition")) {
      return;
    }
    try {
      if (!opened) {
        opened = true;
        open(call, subject.get(), device.orElseThrow().disks());
      }
      if (layout.isPresent() && subject.get().parameter() == Parameter.OP_LIST) {
        apply(call, subject.get(), layout.get());
      } else if (layout.isPresent()) {
        checkName(call, subject.get(), layout.get());
      }
    } catch (IOException e) {
      layout = Optional.empty();
      call.fails(Check.OP_LIST, subject.get().node(), Findings.sentence(e), List.of());
    }
  }

  /** Returns a logical partition's size at the current call, if it is known. */
  Optional<Long> sizeOf(String name) {
    return layout.flatMap(known -> known.partition(name + slotSuffix)).map(LogicalPartition::size);
  }

  private void open(CheckedCall call, Argument subject, Disks disks) throws IOException {
    Optional<Partition> storage = disks.find(Disks.SUPER);
    if (storage.isEmpty()) {
      call.fails(
          Check.UNKNOWN_DEVICE,
          subject.node(),
          "This device has no super partition, and so no logical ones.",
          List.of());
      return;
    }
    slotSuffix = disks.activeSlotSuffix();
    layout =
        Optional.of(
            SuperPartition.open(storage.get().device()).read(SuperPartition.slotOf(slotSuffix)));
  }

  private void apply(CheckedCall call, Argument list, Layout current) throws IOException {
    Optional<PackageEntry> entry =
        call.valueInside("package_extract_file", list.parameter())
            .flatMap(name -> contents.flatMap(open -> open.find(name)));
    if (entry.isEmpty() || entry.get().isGenerated() || call.reach() != Reach.SURELY) {
      layout = Optional.empty();
    } else {
      new OpList(current, slotSuffix, partition -> true)
          .apply(contents.orElseThrow().read(entry.get(), OpList.LIMIT_BYTES));
    }
  }

  private void checkName(CheckedCall call, Argument argument, Layout current) {
    if (argument.value().isPresent() && sizeOf(argument.value().get()).isEmpty()) {
      String name = argument.value().get();
      List<String> names = current.partitions().stream().map(LogicalPartition::name).toList();
      String problem =
          "Super has no logical partition %s here.%s"
              .formatted(CheckedCall.show(name), Spelling.suggestion(name, names));
      call.fails(Check.UNKNOWN_DEVICE, argument.node(), problem, List.of());
    }
  }
}
