package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.recoveryworkbench.core.internal.KeyValueFile;
import org.recoveryworkbench.core.internal.SavedText;

/** The line format under all stored settings: what is read is written back the same. */
public final class KeyValueFileFuzzTarget implements FuzzTarget {
  private static final Path FILE = Path.of("fuzz.conf");

  @Override
  public List<byte[]> seeds() {
    return List.of("# note\nformat = 1\r\na = b c\nd=\" x\\n\\\\\"\ne =\n".getBytes(UTF_8));
  }

  @Override
  public void accept(byte[] input) throws Exception {
    for (KeyValueFile.Entry entry : KeyValueFile.parse(FILE, SavedText.decode(input), 1)) {
      String text = KeyValueFile.formatLine(1) + KeyValueFile.line("key", entry.value());
      SavedText saved = new SavedText(text, SavedText.Encoding.PLAIN);
      assertEquals(entry.value(), KeyValueFile.parse(FILE, saved, 1).get(0).value());
    }
  }
}
