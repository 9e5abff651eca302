package org.recoveryworkbench.ui.internal.subject;

import java.io.IOException;
import java.nio.file.Path;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.engine.internal.bcb.BcbLayout;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.sparse.SparseImage;

/** A file that was pulled from a phone. */
public record Dump(Path file, Kind kind) implements Subject {
  private static final int SAMPLE_BYTES = 4096;

  /** What the file holds. */
  public enum Kind {
    MISC,
    VOLUME,
    LOG
  }

  /** Tells what a file holds by its content, since people name dumps as they like. */
  public static Dump of(Path file) throws IOException {
    try (HostFile content = HostFile.openForReading(file)) {
      if (SparseImage.isSparse(content) || FileSystems.probe(content).isPresent()) {
        return new Dump(file, Kind.VOLUME);
      }
      byte[] start = content.readBytes(0, (int) Math.min(content.size(), SAMPLE_BYTES));
      return new Dump(file, isText(start) ? Kind.LOG : Kind.MISC);
    }
  }

  @Override
  public String name() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public String title() {
    return (kind == Kind.LOG ? "Log " : "Image ") + name();
  }

  /** A control block pads its first field with zeros, or is erased flash. */
  private static boolean isText(byte[] start) {
    return SavedText.decode(start)
        .text()
        .chars()
        .limit(BcbLayout.ORIGINAL.places().get(0).length())
        .noneMatch(c -> c == 0 || c == '\uFFFF' || ByteText.isEscapedByte(c));
  }
}
