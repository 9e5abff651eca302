package org.recoveryworkbench.fstab.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.fstab.internal.syntax.Field;
import org.recoveryworkbench.fstab.internal.syntax.Flag;
import org.recoveryworkbench.fstab.internal.syntax.Role;
import org.recoveryworkbench.fstab.internal.syntax.Row;

/**
 * One entry of the volume table, whichever dialect it was written in.
 *
 * @param line the line of the fstab, counted from 1; 0 for an entry that no file declares
 * @param device as written: a path, an MTD name or a logical partition, with no slot suffix
 * @param mountFlags mount flags and file system options, in their order, without {@code defaults}
 * @param flags fs_mgr flags, old options and TWRP flags by name; one with no value maps to ""
 */
public record Volume(
    int line,
    String mountPoint,
    String type,
    String device,
    Optional<String> secondDevice,
    List<String> mountFlags,
    Map<String, String> flags) {

  public Volume {
    mountFlags = List.copyOf(mountFlags);
    flags = Map.copyOf(flags);
  }

  /** Returns an entry that no file declares, such as {@code /tmp}. */
  public static Volume of(String mountPoint, String type, String device) {
    return new Volume(0, mountPoint, type, device, Optional.empty(), List.of(), Map.of());
  }

  /** Returns the entry that a row declares; a field that the row lacks is empty. */
  public static Volume of(Row row) {
    Map<String, String> flags = new HashMap<>();
    for (Flag flag : row.flags(Role.FS_MGR_FLAGS, Role.OPTIONS, Role.TWRP_FLAGS)) {
      flags.put(flag.name(), flag.value());
    }
    List<String> mountFlags = new ArrayList<>();
    row.flags(Role.MOUNT_FLAGS).forEach(flag -> mountFlags.add(flag.text()));
    mountFlags.addAll(List.of(flags.getOrDefault("fsflags", "").split(",")));
    mountFlags.removeAll(List.of("defaults", ""));
    flags.remove("defaults");
    return new Volume(
        row.line(),
        row.textOf(Role.MOUNT_POINT),
        row.textOf(Role.TYPE),
        row.textOf(Role.DEVICE),
        row.field(Role.SECOND_DEVICE).map(Field::text),
        mountFlags,
        flags);
  }

  public boolean hasFlag(String name) {
    return flags.containsKey(name);
  }

  /** Returns a flag's value, which is "" for a flag that has none. */
  public Optional<String> flag(String name) {
    String value = flags.get(name);
    return value == null ? Optional.empty() : Optional.of(value);
  }

  /** Returns {@code length=} in bytes: 0 if unset, and negative for that much less than all. */
  public long length() {
    try {
      return Long.parseLong(flag("length").orElse("0"));
    } catch (NumberFormatException malformed) {
      return 0;
    }
  }

  /** Tells whether the partition holds an image, such as boot or misc, and no file system. */
  public boolean isRaw() {
    return List.of("emmc", "mtd", "bml").contains(type);
  }

  /** Returns the last component of the device, by which users name the partition. */
  public String partitionName() {
    return device.substring(device.lastIndexOf('/') + 1);
  }

  /** Returns the device up to {@link #partitionName}, with the slash. */
  public String deviceFolder() {
    return device.substring(0, device.lastIndexOf('/') + 1);
  }
}
