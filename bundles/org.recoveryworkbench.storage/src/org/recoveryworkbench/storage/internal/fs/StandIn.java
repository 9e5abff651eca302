package org.recoveryworkbench.storage.internal.fs;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/**
 * Keeps a volume of a type that we have no driver for as ext4, under a header that names the type.
 * So it fills up, survives power cuts and goes into snapshots like any other. The header lies in
 * the first kilobyte, which ext4 leaves to boot loaders.
 */
final class StandIn {
  static final Set<String> TYPES = Set.of("f2fs", "yaffs2", "erofs", "ubifs", "exfat");

  private static final String TITLE = "Recovery Workbench stand-in\n";
  private static final String VERSION_AND_KEY = "format = 1\ntype = ";
  private static final int MAX_HEADER_SIZE = 128;

  private StandIn() {}

  static byte[] header(String type) {
    return (TITLE + VERSION_AND_KEY + type + "\n").getBytes(US_ASCII);
  }

  /** Returns the type that a volume stands in for, if it is a stand-in. */
  static Optional<String> typeOf(ByteSource source) throws IOException {
    Struct head = Struct.read(source, 0, (int) Math.min(MAX_HEADER_SIZE, source.size()));
    return TYPES.stream().filter(type -> head.holds(0, header(type))).findFirst();
  }

  /** Tells whether a volume is a stand-in of any version. */
  static boolean hasTitle(ByteSource source) throws IOException {
    Struct head = Struct.read(source, 0, (int) Math.min(MAX_HEADER_SIZE, source.size()));
    return head.holds(0, TITLE.getBytes(US_ASCII));
  }
}
