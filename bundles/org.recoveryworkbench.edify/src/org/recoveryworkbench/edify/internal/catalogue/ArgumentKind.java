package org.recoveryworkbench.edify.internal.catalogue;

/** What an argument stands for, which decides how it is checked, completed and linked. */
public enum ArgumentKind {
  /** Any string. */
  TEXT,
  /** An expression that the function evaluates only if it needs to. */
  EXPRESSION,
  INTEGER,
  /** A share of the progress bar, from 0 to 1. */
  FRACTION,
  /** Permission bits, in octal with a leading 0. */
  MODE,
  SHA1,
  RANGE_SET,
  PROPERTY,
  PACKAGE_FILE,
  PACKAGE_FOLDER,
  /** A file or folder of the device that is read. */
  PATH,
  /** A file or folder of the device that is created, changed or removed; or a block device. */
  WRITTEN_PATH,
  BLOCK_DEVICE,
  /** A block device, or a partition's name if the partition type is MTD. */
  LOCATION,
  MTD_NAME,
  LOGICAL_PARTITION,
  /** A file, or {@code EMMC:DEVICE:SIZE:SHA1} and its like. */
  PATCH_NAME,
  MOUNT_POINT,
  FILE_SYSTEM,
  /** MTD, EMMC or UBI. */
  PARTITION_TYPE,
  METADATA_KEY,
  /** Bytes from {@code package_extract_file} or {@code read_file}. */
  BLOB,
  /** A blob or a string. */
  DATA
}
