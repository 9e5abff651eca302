package org.recoveryworkbench.fstab.internal.syntax;

/** What a field means at its place in a row. */
public enum Role {
  MOUNT_POINT("mount point"),
  TYPE("type"),
  DEVICE("device"),
  SECOND_DEVICE("second device"),
  MOUNT_FLAGS("mount flags"),
  FS_MGR_FLAGS("fs_mgr flags"),
  /** The old format's {@code length=N}, or another word in its place. */
  OPTIONS("options"),
  /** {@code flags=a;b=c}. */
  TWRP_FLAGS("TWRP flags"),
  /** A field after the last one that the format has. */
  SURPLUS("surplus field");

  private final String label;

  Role(String label) {
    this.label = label;
  }

  @Override
  public String toString() {
    return label;
  }
}
