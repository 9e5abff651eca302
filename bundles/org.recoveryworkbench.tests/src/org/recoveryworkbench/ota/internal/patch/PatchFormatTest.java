package org.recoveryworkbench.ota.internal.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.TestImages;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.testing.HostTool;

class PatchFormatTest {
  @TempDir Path folder;

  private static byte[] apply(PatchFormat format, byte[] source, byte[] patch) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.apply(ByteSource.of(source), ByteSource.of(patch), out, Sizes.MIB);
    return out.toByteArray();
  }

  private static byte[] shifted(Random random, byte[] before) {
    byte[] after = TestImages.edited(random, before);
    return Arrays.copyOfRange(after, random.nextInt(5000), after.length - random.nextInt(5000));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void appliesWhatBsdiffMakesAndMakesWhatBspatchApplies(int seed) throws Exception {
    Random random = new Random(seed);
    byte[] before = TestImages.image(random, 12 * seed);
    byte[] after = shifted(random, before);
    Path old = Files.write(folder.resolve("old"), before);
    HostTool.named("bsdiff")
        .check(old, Files.write(folder.resolve("new"), after), folder.resolve("theirs"));
    Path ours = Files.write(folder.resolve("ours"), BsdiffWriter.diff(before, after));
    HostTool.named("bspatch").check(old, folder.resolve("patched"), ours);

    assertArrayEquals(
        after, apply(PatchFormat.BSDIFF, before, Files.readAllBytes(folder.resolve("theirs"))));
    assertArrayEquals(after, Files.readAllBytes(folder.resolve("patched")));
    assertTrue(Files.size(ours) < after.length / 4, "the patch should use the source");
  }

  @Test
  void imgdiffRecompressesAPatchedChunk() throws IOException {
    Random random = new Random(5);
    byte[] before = TestImages.image(random, 20);
    byte[] after = shifted(random, before);

    byte[] patched =
        apply(
            PatchFormat.IMGDIFF, TestPatches.deflated(before), TestPatches.imgdiff(before, after));

    assertEquals(TestPatches.RAW_CHUNK, new String(patched, 0, 3, UTF_8));
    assertArrayEquals(TestPatches.deflated(after), Arrays.copyOfRange(patched, 3, patched.length));
  }

  @Test
  void imgdiffSaysWhenItsSourceIsAnother() throws IOException {
    byte[] patch = TestPatches.imgdiff(new byte[100], new byte[10]);

    InputException e =
        assertThrows(
            InputException.class,
            () -> apply(PatchFormat.IMGDIFF, TestPatches.deflated(new byte[101]), patch));
    assertTrue(e.getMessage().contains("does not fit its source"), e.getMessage());
  }

  @Test
  void aCutPatchIsCorrupt() throws IOException {
    byte[] patch = BsdiffWriter.diff(new byte[0], "some new bytes".getBytes(UTF_8));
    for (int length = 0; length < patch.length - 12; length++) {
      byte[] cut = Arrays.copyOf(patch, length);
      assertTrue(
          assertThrows(InputException.class, () -> apply(PatchFormat.BSDIFF, new byte[0], cut))
              .getMessage()
              .contains("corrupt"));
    }
  }

  @Test
  void nothingIsWrittenPastTheLimit() throws IOException {
    ByteSource patch = ByteSource.of(BsdiffWriter.diff(new byte[0], new byte[11]));
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    assertThrows(InputException.class, () -> PatchFormat.BSDIFF.apply(patch, patch, out, 10));
    assertEquals(0, out.size());
  }
}
