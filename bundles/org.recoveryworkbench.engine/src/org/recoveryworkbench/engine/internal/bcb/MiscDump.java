package org.recoveryworkbench.engine.internal.bcb;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Map;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.storage.internal.block.BlockDevice;

/** Opens a dump of a phone's misc partition, which comes with no description of its device. */
public final class MiscDump {
  /** The first bytes of files that people take for a misc dump, and that an edit would damage. */
  private static final Map<String, String> OTHER_FILES =
      Map.of(
          "504b0304", "a zip",
          "3aff26ed", "an Android sparse image; expand it with simg2img",
          "414e4452", "a boot image");

  private MiscDump() {}

  /** Opens a dump. It is taken for NAND if only its second page holds a request. */
  public static Misc open(String name, BlockDevice dump, Release release) throws IOException {
    Misc plain = new Misc(dump, release, 0);
    if (!plain.holdsBcb()) {
      throw new InputException(
          "%s holds %d bytes; the bootloader control block of Android %s needs %d."
              .formatted(name, dump.size(), plain.layout().releases(), plain.layout().size()));
    }
    String other = OTHER_FILES.get(HexFormat.of().formatHex(dump.readBytes(0, 4)));
    if (other != null) {
      throw new InputException("%s is no dump of misc: it is %s.".formatted(name, other));
    }
    Misc nand = new Misc(dump, plain.release(), Misc.NAND_OFFSET);
    return nand.holdsBcb() && isRequest(nand.read()) && !isRequest(plain.read()) ? nand : plain;
  }

  /** Returns the newest release whose layout the content fits. */
  public static Release guessRelease(BlockDevice dump) throws IOException {
    byte[] start = dump.readBytes(0, (int) Math.min(dump.size(), BcbLayout.ORIGINAL.size()));
    Bcb staged = Bcb.of(BcbLayout.WITH_SLOT_SUFFIX, start);
    if (staged.lacksTerminator(BcbField.RECOVERY)
        && !Bcb.of(BcbLayout.ORIGINAL, start).lacksTerminator(BcbField.RECOVERY)) {
      return BcbLayout.ORIGINAL.releases().last();
    }
    boolean old =
        dump.size() < BcbLayout.PADDED.size() || staged.get(BcbField.SLOT_SUFFIX).matches("_[ab]");
    return old ? BcbLayout.WITH_SLOT_SUFFIX.releases().last() : Release.latest();
  }

  private static boolean isRequest(Bcb bcb) {
    return bcb.command().isPresent() || !bcb.arguments().isEmpty();
  }
}
