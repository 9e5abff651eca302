package org.recoveryworkbench.edify.internal.catalogue;

import java.util.Locale;

/** The parameters of the catalogue's functions. Each is shown under its name in lower case. */
public enum Parameter {
  TEXT(ArgumentKind.TEXT),
  MESSAGE(ArgumentKind.TEXT),
  NEEDLE(ArgumentKind.TEXT),
  HAYSTACK(ArgumentKind.TEXT),
  KEY(ArgumentKind.TEXT),
  VALUE(ArgumentKind.TEXT),
  OPTIONS(ArgumentKind.TEXT),
  ARGUMENT(ArgumentKind.TEXT),
  NAME(ArgumentKind.TEXT),
  STAGE(ArgumentKind.TEXT),
  REBOOT_TARGET(ArgumentKind.TEXT),
  FIRMWARE_TYPE(ArgumentKind.TEXT),
  LINK_TARGET(ArgumentKind.TEXT),
  SHA1_AND_PATCH_FILE(ArgumentKind.TEXT),
  CONDITION(ArgumentKind.EXPRESSION),
  WHEN_TRUE(ArgumentKind.EXPRESSION),
  WHEN_FALSE(ArgumentKind.EXPRESSION),
  LEFT(ArgumentKind.INTEGER),
  RIGHT(ArgumentKind.INTEGER),
  SECONDS(ArgumentKind.INTEGER),
  SIZE(ArgumentKind.INTEGER),
  TARGET_SIZE(ArgumentKind.INTEGER),
  UID(ArgumentKind.INTEGER),
  GID(ArgumentKind.INTEGER),
  FRACTION(ArgumentKind.FRACTION),
  MODE(ArgumentKind.MODE),
  FOLDER_MODE(ArgumentKind.MODE),
  FILE_MODE(ArgumentKind.MODE),
  SHA1(ArgumentKind.SHA1),
  TARGET_SHA1(ArgumentKind.SHA1),
  RANGES(ArgumentKind.RANGE_SET),
  PROPERTY(ArgumentKind.PROPERTY),
  ENTRY(ArgumentKind.PACKAGE_FILE),
  NEW_DATA(ArgumentKind.PACKAGE_FILE),
  PATCH_DATA(ArgumentKind.PACKAGE_FILE),
  FOLDER(ArgumentKind.PACKAGE_FOLDER),
  FILE(ArgumentKind.PATH),
  PROGRAM(ArgumentKind.PATH),
  PATH(ArgumentKind.WRITTEN_PATH),
  DESTINATION(ArgumentKind.WRITTEN_PATH),
  LINK(ArgumentKind.WRITTEN_PATH),
  DEVICE(ArgumentKind.BLOCK_DEVICE),
  MISC(ArgumentKind.BLOCK_DEVICE),
  LOCATION(ArgumentKind.LOCATION),
  PARTITION(ArgumentKind.MTD_NAME),
  LOGICAL_PARTITION(ArgumentKind.LOGICAL_PARTITION),
  SOURCE(ArgumentKind.PATCH_NAME),
  TARGET(ArgumentKind.PATCH_NAME),
  MOUNT_POINT(ArgumentKind.MOUNT_POINT),
  FS_TYPE(ArgumentKind.FILE_SYSTEM),
  PARTITION_TYPE(ArgumentKind.PARTITION_TYPE),
  /** MTD, or before 2.3 also the name of a file system. */
  TYPE(ArgumentKind.TEXT),
  ATTRIBUTE(ArgumentKind.METADATA_KEY),
  PATCH(ArgumentKind.BLOB),
  TRANSFER_LIST(ArgumentKind.BLOB),
  OP_LIST(ArgumentKind.BLOB),
  DATA(ArgumentKind.DATA),
  FILE_OR_DATA(ArgumentKind.DATA);

  private final ArgumentKind kind;

  Parameter(ArgumentKind kind) {
    this.kind = kind;
  }

  public ArgumentKind kind() {
    return kind;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
