package org.recoveryworkbench.storage.internal.superimage;

import static org.recoveryworkbench.storage.internal.superimage.MetadataFormat.HEADER_CHECKSUM;
import static org.recoveryworkbench.storage.internal.superimage.MetadataFormat.HEADER_SIZE;
import static org.recoveryworkbench.storage.internal.superimage.MetadataFormat.TABLES_CHECKSUM;
import static org.recoveryworkbench.storage.internal.superimage.MetadataFormat.TABLES_SIZE;

import java.io.IOException;
import java.util.Arrays;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** Puts any bytes in the place of super's metadata, under checksums that hold. */
public final class TestSupers {
  private static final int METADATA = Geometry.POSITION + 2 * Geometry.PADDED_SIZE;
  private static final int ROOM = 4096;

  private TestSupers() {}

  public static byte[] metadataOf(Layout layout) {
    return MetadataWriter.encode(layout);
  }

  /** Replaces the primary copy of slot 0. */
  public static void plant(BlockDevice device, byte[] metadata) throws IOException {
    Struct bytes = new Struct(Arrays.copyOf(metadata, ROOM));
    long headerSize = bytes.u32(HEADER_SIZE);
    long tablesSize = bytes.u32(TABLES_SIZE);
    if (headerSize >= TABLES_SIZE && headerSize + tablesSize <= ROOM) {
      bytes.put(TABLES_CHECKSUM, Seals.sha256(bytes.copy((int) headerSize, (int) tablesSize)));
      bytes.put(
          0, Seals.seal(new Struct(bytes.copy(0, (int) headerSize)), HEADER_CHECKSUM).bytes());
    }
    device.write(METADATA, bytes.bytes());
  }
}
