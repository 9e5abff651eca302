package org.recoveryworkbench.core.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @Test
  void anyBytesSurviveTheTripThroughAString() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      byte[] bytes = new byte[random.nextInt(12)];
      random.nextBytes(bytes);
      assertArrayEquals(bytes, ByteText.encode(ByteText.decode(bytes)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, PLAIN", "UTF-8, true, UTF_8_WITH_BOM", "UTF-16LE, true, UTF_16",
    "UTF-16BE, true, UTF_16", "UTF-16LE, false, UTF_16", "UTF-16BE, false, UTF_16",
    "UTF-32LE, true, UTF_32"
  })
  void textIsReadHoweverItWasSaved(String charset, boolean marked, SavedText.Encoding encoding)
      throws Exception {
    SavedText saved =
        SavedText.decode(((marked ? "\uFEFF" : "") + "name é\r\nb\n").getBytes(charset));

    assertEquals(encoding, saved.encoding());
    assertEquals(List.of("name é", "b"), saved.lines());
  }

  @ParameterizedTest
  @CsvSource({
    "4097, 4097, 4 KiB",
    "16M, 16777216, 16 MiB",
    "1536M, 1610612736, 1.5 GiB",
    "0, 0, 0 bytes"
  })
  void sizesAreReadAndWritten(String text, long bytes, String described) throws InputException {
    assertEquals(bytes, Sizes.parse(text));
    assertEquals(text, Sizes.exact(bytes));
    assertEquals(described, Sizes.describe(bytes));
  }

  @Test
  void aSizeThatOverflowsIsRefused() {
    assertThrows(InputException.class, () -> Sizes.parse("9007199254740993G"));
  }

  @Test
  void onlyACloseNameIsSuggested() {
    List<String> names = List.of("logical", "latemount", "boot.img");

    assertEquals(Optional.of("logical"), Spelling.nearest("logicl", names));
    assertEquals(Optional.of("boot.img"), Spelling.nearest("BOOT.IMG", names));
    assertEquals(Optional.empty(), Spelling.nearest("wrappedkey", names));
  }
}
