package org.recoveryworkbench.fstab.internal.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.fstab.internal.syntax.Field;
import org.recoveryworkbench.fstab.internal.syntax.Format;
import org.recoveryworkbench.fstab.internal.syntax.Role;
import org.recoveryworkbench.fstab.internal.syntax.Row;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.fstab.internal.vocabulary.Vocabulary;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Span;

/** Checks that the mount point, the type and the device of a row fit each other. */
final class VolumeChecks {
  /** What stands for a mount point in a row that has none. */
  static final Set<String> NOWHERE = Set.of("auto", "none", "swap");

  private static final Set<String> BLOCK_TYPES =
      Set.of("emmc", "ext2", "ext3", "ext4", "f2fs", "erofs", "squashfs", "vfat", "exfat");
  private static final Pattern SLOT_SUFFIX = Pattern.compile("_[ab]$");

  private final Report report;

  VolumeChecks(Report report) {
    this.report = report;
  }

  void check(Row row) {
    Volume volume = Volume.of(row);
    row.field(Role.MOUNT_POINT).ifPresent(this::checkMountPoint);
    row.field(Role.TYPE).ifPresent(type -> checkType(volume, type));
    row.field(Role.DEVICE).ifPresent(device -> checkDevice(row, volume, device));
    row.field(Role.DEVICE).ifPresent(device -> checkSlot(volume, device));
  }

  private void checkMountPoint(Field field) {
    String path = field.text();
    if (NOWHERE.contains(path)
        || path.equals("/")
        || (path.startsWith("/") && !path.endsWith("/"))) {
      return;
    }
    String mended = "/" + path.replaceAll("^(null)?/|(?<!/)/++$", "");
    report.warn(
        FstabCode.MOUNT_POINT,
        field.span(),
        "Recovery never finds %s: a mount point starts with '/' and does not end with one."
            .formatted(Report.quote(path)),
        Fix.changeTo(field.span(), mended));
  }

  private void checkType(Volume volume, Field type) {
    if (Vocabulary.TYPES.find(type.text()).isEmpty()) {
      String message = "Unknown type %s. Recovery can neither mount nor format the volume.";
      report.warnOfUnknown(
          FstabCode.UNKNOWN_TYPE,
          type.span(),
          message.formatted(Report.quote(type.text())),
          Vocabulary.TYPES.terms());
    } else if (volume.mountPoint().equals("/misc") && !volume.isRaw()) {
      report.warn(
          FstabCode.MISC_TYPE,
          type.span(),
          "Recovery writes its commands over the start of /misc, so it must be the raw misc"
              + " partition and hold no file system.",
          Fix.changeTo(type.span(), volume.device().startsWith("/") ? "emmc" : "mtd"));
    }
  }

  private void checkDevice(Row row, Volume volume, Field device) {
    boolean isPath = device.text().startsWith("/");
    if (volume.hasFlag("logical") && isPath && row.format() == Format.FS_MGR) {
      report.warn(
          FstabCode.LOGICAL_DEVICE,
          device.span(),
          "With 'logical' the device is the name of a partition inside super, and none has this one.",
          Fix.changeTo(device.span(), volume.partitionName()));
    } else if (!isPath && BLOCK_TYPES.contains(volume.type()) && !mayBeFoundByName(volume)) {
      List<Fix> fixes = new ArrayList<>();
      if (device.text().contains("/")) {
        fixes.add(Fix.changeTo(device.span(), "/" + device.text()));
      } else {
        row.field(Role.FS_MGR_FLAGS)
            .ifPresent(flags -> fixes.add(Fix.insert("Add 'logical'", flags.end(), ",logical")));
        fixes.add(Fix.changeTo(device.span(), "/dev/block/by-name/" + device.text()));
      }
      String message =
          "Recovery cannot open %s. Only an MTD or a logical partition goes by its name; others"
              + " need a path.";
      report.add(
          FstabCode.DEVICE_NAME,
          Severity.WARNING,
          device.span(),
          message.formatted(Report.quote(device.text())),
          fixes);
    }
  }

  /** A misspelt 'logical' counts, because it has a warning of its own. */
  private static boolean mayBeFoundByName(Volume volume) {
    return volume.hasFlag("voldmanaged")
        || volume.device().startsWith("LABEL=")
        || Spelling.nearest("logical", volume.flags().keySet()).isPresent();
  }

  private void checkSlot(Volume volume, Field device) {
    boolean selects = volume.hasFlag("slotselect") || volume.hasFlag("slotselect_other");
    Matcher suffix = SLOT_SUFFIX.matcher(device.text());
    if (selects && suffix.find()) {
      Span span = new Span(device.offset() + suffix.start(), device.end());
      report.warn(
          FstabCode.SLOT_SUFFIX,
          span,
          "'slotselect' adds the slot's suffix, so recovery looks for %s."
              .formatted(Report.quote(volume.partitionName() + "_a")),
          Fix.replace("Remove the suffix", span, ""));
    }
  }
}
