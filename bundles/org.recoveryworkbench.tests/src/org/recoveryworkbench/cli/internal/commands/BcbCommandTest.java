package org.recoveryworkbench.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.testing.Cli.rwb;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.testing.Cli;
import org.recoveryworkbench.testing.TestPackage;

class BcbCommandTest {
  @TempDir Path work;

  @ParameterizedTest
  @CsvSource({
    "4.1, recovery, 64, 1023",
    "4.4, recovery, 64, 767",
    "6, stage, 832, 31",
    "7.1, slot_suffix, 864, 31",
    "11, status, 32, 31",
    "11, command, 0, 31"
  })
  void eachFieldLiesWhereItsReleaseHasIt(String release, String field, int offset, int longest)
      throws IOException {
    Path dump = Files.write(work.resolve("misc.img"), new byte[4096]);
    byte[] expected = new byte[4096];
    Arrays.fill(expected, offset, offset + longest, (byte) 'x');

    rwb("bcb", dump, "--release", release, "--set", field + "=" + "x".repeat(longest)).exits(0);
    Cli tooLong =
        rwb("bcb", dump, "--release", release, "--set", field + "=" + "y".repeat(longest + 1))
            .exits(2);

    assertArrayEquals(expected, Files.readAllBytes(dump));
    assertTrue(tooLong.err().contains("at most " + longest));
  }

  @ParameterizedTest
  @CsvSource({"6, 1088", "9, 2048"})
  void clearingZeroesExactlyTheBlock(String release, int size) throws IOException {
    byte[] bytes = new byte[4096];
    Arrays.fill(bytes, (byte) 1);
    Path dump = Files.write(work.resolve("misc.img"), bytes);

    rwb("bcb", dump, "--release", release, "--clear").exits(0);

    Arrays.fill(bytes, 0, size, (byte) 0);
    assertArrayEquals(bytes, Files.readAllBytes(dump));
  }

  @Test
  void aNandDumpIsReadAtItsSecondPage() throws IOException {
    byte[] bytes = new byte[8192];
    Arrays.fill(bytes, 0, 2048, (byte) 0xFF);
    ByteBuffer.wrap(bytes)
        .put(2048, "boot-recovery".getBytes(UTF_8))
        .put(2048 + 64, "recovery\n--wipe_dta\n".getBytes(UTF_8));

    JsonObject json =
        rwb("bcb", Files.write(work.resolve("misc.img"), bytes), "--json")
            .exits(0)
            .json()
            .getAsJsonObject();

    assertEquals("Starts recovery with --wipe_dta.", json.get("next_boot").getAsString());
    assertTrue(json.get("warnings").toString().contains("--wipe_data"));
  }

  @Test
  void aRequestThatWasNeverClearedIsExplained() throws IOException {
    Path dump = Files.write(work.resolve("misc.img"), new byte[4096]);

    String note =
        rwb(
                "bcb",
                dump,
                "--set",
                "command=boot-recovery",
                "--set",
                "recovery=recovery\\n--retry_count=1")
            .exits(0)
            .err();

    assertTrue(note.contains("did not finish") && note.contains("--clear"), note);
    assertEquals("", rwb("bcb", dump, "--clear").exits(0).err());
  }

  @Test
  void otherFilesAreRefusedUntouched() throws IOException {
    assertTrue(
        rwb("bcb", Files.write(work.resolve("short.img"), new byte[10]))
            .exits(2)
            .err()
            .contains("holds 10 bytes"));
    Path zip = TestPackage.script("t").writeTo(work.resolve("ota.zip"));
    assertTrue(rwb("bcb", zip, "--clear").exits(2).err().contains("it is a zip"));
    assertEquals('P', Files.readAllBytes(zip)[0]);
  }
}
