package org.recoveryworkbench.storage.internal.fs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** Tells what an image holds by its magic numbers. */
final class Signatures {
  private static final int HEAD_SIZE = 8192;

  /** Bytes, one to a character, at a fixed place. */
  private record Signature(String type, int offset, String bytes) {}

  private static final List<Signature> KNOWN =
      List.of(
          new Signature("sparse", 0, "\u003A\u00FF\u0026\u00ED"),
          new Signature("super", 4096, "gDla"),
          new Signature("squashfs", 0, "hsqs"),
          new Signature("ubifs", 0, "\u0031\u0018\u0010\u0006"),
          new Signature("ubi", 0, "UBI#"),
          new Signature("exfat", 3, "EXFAT   "),
          new Signature("ntfs", 3, "NTFS    "),
          new Signature("f2fs", 1024, "\u0010\u0020\u00F5\u00F2"),
          new Signature("erofs", 1024, "\u00E2\u00E1\u00F5\u00E0"),
          // The first chunk is the header of a directory in the root, with no checksum.
          new Signature("yaffs2", 0, "\3\0\0\0\1\0\0\0\u00FF\u00FF"));

  private Signatures() {}

  /** Returns the type of an image that we know but have no driver for. */
  static Optional<String> foreignType(ByteSource source) throws IOException {
    Struct head = Struct.read(source, 0, (int) Math.min(HEAD_SIZE, source.size()));
    for (Signature signature : KNOWN) {
      if (head.holds(signature.offset(), signature.bytes().getBytes(ISO_8859_1))) {
        return Optional.of(signature.type());
      }
    }
    return Optional.empty();
  }
}
