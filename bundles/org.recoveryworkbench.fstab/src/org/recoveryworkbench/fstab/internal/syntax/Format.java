package org.recoveryworkbench.fstab.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;

/** The two orders in which a row can have its fields. */
public enum Format {
  /** Version 1, which TWRP extends. */
  OLD(
      "old",
      Releases.between(Release.V2_3, Release.V4_1),
      List.of(Role.MOUNT_POINT, Role.TYPE, Role.DEVICE)),
  /** Version 2. */
  FS_MGR(
      "fs_mgr",
      Releases.since(Release.V4_4),
      List.of(Role.DEVICE, Role.MOUNT_POINT, Role.TYPE, Role.MOUNT_FLAGS, Role.FS_MGR_FLAGS));

  private final String label;
  private final Releases readers;
  private final List<Role> required;

  Format(String label, Releases readers, List<Role> required) {
    this.label = label;
    this.readers = readers;
    this.required = required;
  }

  /** Returns the one format that stock recovery reads. Up to 2.2 its table is compiled in. */
  public static Optional<Format> readBy(Release release) {
    return List.of(values()).stream().filter(f -> f.readers.contains(release)).findFirst();
  }

  /** Returns the fields that every row needs, in their order. */
  public List<Role> required() {
    return required;
  }

  /** Says that a row has too few fields for this format. */
  public String describeShortRow(Row row) {
    String names = required.stream().map(Role::toString).collect(Collectors.joining(", "));
    return "A row in the %s format needs %d fields (%s); this one has %d."
        .formatted(label, required.size(), names, row.fields().size());
  }

  @Override
  public String toString() {
    return label;
  }
}
