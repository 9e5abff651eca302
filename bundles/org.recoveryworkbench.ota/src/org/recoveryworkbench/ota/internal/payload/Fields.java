package org.recoveryworkbench.ota.internal.payload;

/** The field numbers of update_metadata.proto, message by message. */
final class Fields {
  private Fields() {}

  /** DeltaArchiveManifest. */
  static final class OfManifest {
    static final int ROOTFS_OPERATIONS = 1;
    static final int KERNEL_OPERATIONS = 2;
    static final int BLOCK_BYTES = 3;
    static final int SIGNATURES_OFFSET = 4;
    static final int SIGNATURES_SIZE = 5;
    static final int OLD_KERNEL = 6;
    static final int NEW_KERNEL = 7;
    static final int OLD_ROOTFS = 8;
    static final int NEW_ROOTFS = 9;
    static final int MINOR_VERSION = 12;
    static final int PARTITIONS = 13;
    static final int MAX_TIMESTAMP = 14;
    static final int DYNAMIC_METADATA = 15;
  }

  /** PartitionUpdate. */
  static final class OfPartition {
    static final int NAME = 1;
    static final int RUN_POSTINSTALL = 2;
    static final int POSTINSTALL_PATH = 3;
    static final int OLD_INFO = 6;
    static final int NEW_INFO = 7;
    static final int OPERATIONS = 8;
    static final int POSTINSTALL_OPTIONAL = 9;
    static final int TREE_DATA_EXTENT = 10;
    static final int TREE_EXTENT = 11;
    static final int TREE_ALGORITHM = 12;
    static final int TREE_SALT = 13;
    static final int FEC_DATA_EXTENT = 14;
    static final int FEC_EXTENT = 15;
    static final int FEC_ROOTS = 16;
  }

  /** InstallOperation. */
  static final class OfOperation {
    static final int TYPE = 1;
    static final int DATA_OFFSET = 2;
    static final int DATA_LENGTH = 3;
    static final int SOURCE_EXTENTS = 4;
    static final int TARGET_EXTENTS = 6;
    static final int DATA_HASH = 8;
    static final int SOURCE_HASH = 9;
  }

  /** Extent. */
  static final class OfExtent {
    static final int START_BLOCK = 1;
    static final int BLOCKS = 2;
  }

  /** PartitionInfo. */
  static final class OfInfo {
    static final int SIZE = 1;
    static final int HASH = 2;
  }

  /** DynamicPartitionGroup, and the list of them in DynamicPartitionMetadata. */
  static final class OfGroup {
    static final int LIST = 1;
    static final int NAME = 1;
    static final int SIZE = 2;
    static final int PARTITIONS = 3;
  }

  /** Signature, and the list of them in Signatures. */
  static final class OfSignature {
    static final int LIST = 1;
    static final int DATA = 2;
    static final int UNPADDED_SIZE = 3;
  }
}
