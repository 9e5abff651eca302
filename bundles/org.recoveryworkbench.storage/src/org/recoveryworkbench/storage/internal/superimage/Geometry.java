package org.recoveryworkbench.storage.internal.superimage;

import java.io.IOException;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** The part of super that never changes: how many copies of the metadata follow, and how large. */
record Geometry(int metadataSize, int slotCount, int blockSize) {
  static final int SECTOR_SIZE = 512;
  static final int POSITION = 4096;
  static final int PADDED_SIZE = 4096;

  private static final int MAGIC_NUMBER = 0x616C4467;
  private static final int SIZE = 52;
  private static final int STRUCT_SIZE = 4;
  private static final int CHECKSUM = 8;
  private static final int METADATA_SIZE = 40;
  private static final int SLOT_COUNT = 44;
  private static final int BLOCK_SIZE = 48;

  private static final int MAX_METADATA_SIZE = 1 << 20;
  private static final int MAX_SLOTS = 16;

  static boolean isAt(ByteSource source, long position) throws IOException {
    return source.size() >= position + SIZE
        && Struct.read(source, position, Integer.BYTES).bits32(0) == MAGIC_NUMBER;
  }

  static Geometry read(ByteSource source, long position) throws IOException {
    if (!isAt(source, position)) {
      throw new InputException("its geometry is missing");
    }
    Struct fields = Struct.read(source, position, SIZE);
    if (fields.u32(STRUCT_SIZE) != SIZE || !Seals.isSealed(fields, CHECKSUM)) {
      throw new InputException("its geometry has a wrong checksum");
    }
    Geometry geometry =
        new Geometry(
            fields.bits32(METADATA_SIZE), fields.bits32(SLOT_COUNT), fields.bits32(BLOCK_SIZE));
    if (!geometry.isPlausible() || geometry.end() > source.size()) {
      throw new InputException(
          "its geometry asks for %d slots of %d bytes and blocks of %d bytes"
              .formatted(
                  fields.u32(SLOT_COUNT), fields.u32(METADATA_SIZE), fields.u32(BLOCK_SIZE)));
    }
    return geometry;
  }

  byte[] encode() {
    Struct fields = new Struct(SIZE).put32(0, MAGIC_NUMBER).put32(STRUCT_SIZE, SIZE);
    fields.put32(METADATA_SIZE, metadataSize).put32(SLOT_COUNT, slotCount);
    return Seals.seal(fields.put32(BLOCK_SIZE, blockSize), CHECKSUM).bytes();
  }

  long primary(int slot) {
    return POSITION + 2 * PADDED_SIZE + (long) slot * metadataSize;
  }

  long backup(int slot) {
    return primary(slotCount + slot);
  }

  /** Returns where the last copy of the metadata ends. */
  long end() {
    return backup(slotCount);
  }

  private boolean isPlausible() {
    return isSectors(metadataSize)
        && metadataSize <= MAX_METADATA_SIZE
        && isSectors(blockSize)
        && slotCount > 0
        && slotCount <= MAX_SLOTS;
  }

  private static boolean isSectors(int bytes) {
    return bytes > 0 && bytes % SECTOR_SIZE == 0;
  }
}
