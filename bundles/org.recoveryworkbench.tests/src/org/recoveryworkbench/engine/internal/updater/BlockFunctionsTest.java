package org.recoveryworkbench.engine.internal.updater;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.recoveryworkbench.core.internal.Release.V10;
import static org.recoveryworkbench.core.internal.Release.V5_1;
import static org.recoveryworkbench.core.internal.Release.V8_0;
import static org.recoveryworkbench.core.internal.Release.V9;
import static org.recoveryworkbench.engine.internal.updater.Phone.MOUNT;
import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.DeviceRequest;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.machine.Faults;
import org.recoveryworkbench.engine.internal.machine.PowerCut;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.TestImages;
import org.recoveryworkbench.ota.internal.patch.BsdiffWriter;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.testing.TestDevice;

/** Transfer lists on the partition "raw", whose blocks start filled with a, b, c and d. */
class BlockFunctionsTest {
  private static final String UPDATE =
      "block_image_update('~/raw', package_extract_file(list), 'raw.new.dat', 'raw.patch.dat')";
  private static final String VERIFY = UPDATE.replace("update", "verify");

  /** Swaps a and b through a stash, then shifts c and d over themselves. */
  private static final String SHUFFLE =
      """
      4
      4
      1
      2
      stash %1$s 2,0,1
      move %2$s 2,0,1 1 2,1,2
      move %1$s 2,1,2 1 - %1$s:2,0,1
      free %1$s
      move %3$s 2,3,5 2 2,2,4
      """
          .formatted(hash("a"), hash("b"), hash("cd"));

  @TempDir Path work;

  private static byte[] blocks(String letters) {
    return letters
        .chars()
        .mapToObj(letter -> Character.toString(letter).repeat(BLOCK_SIZE))
        .collect(joining())
        .getBytes(UTF_8);
  }

  private static String hash(String letters) {
    return Phone.sha1(blocks(letters));
  }

  private Phone phone(Release release, String list) throws IOException {
    byte[] fstab =
        (TestDevice.FSTAB + "/dev/block/by-name/raw /raw emmc defaults defaults\n").getBytes(UTF_8);
    Phone phone =
        new Phone(
            work,
            new DeviceRequest(fstab, release)
                .size("system", Sizes.MIB)
                .size("userdata", Sizes.MIB)
                .size("cache", Sizes.MIB)
                .size("raw", 8 * BLOCK_SIZE));
    phone.device().writePartition("raw", 0, blocks("abcd"));
    return phone.with("list", list).with("raw.new.dat", blocks("xy")).with("raw.patch.dat", "");
  }

  private static void assertBlocks(String letters, Phone phone) throws IOException {
    assertEquals(
        hash(letters),
        Phone.sha1(Arrays.copyOf(phone.device().partition("raw"), letters.length() * BLOCK_SIZE)));
  }

  @Test
  void newZeroAndEraseWriteTheirRanges() throws IOException {
    Phone phone = phone(V9, "4\n3\n0\n0\nerase 2,0,1\nnew 4,4,5,1,2\nzero 2,2,3\n");

    phone
        .run(UPDATE)
        .returns("t")
        .sends("set_progress 1.0000", "log bytes_written_raw: 12288")
        .isClean();

    assertBlocks("\0y\0dx", phone);
  }

  @Test
  void verifyingWritesNothingAndUpdatingTwiceDoesNoHarm() throws IOException {
    Phone phone = phone(V9, SHUFFLE);

    phone.run(VERIFY).returns("t");
    assertBlocks("abcd", phone);
    phone.run(UPDATE + "+" + UPDATE + "+" + VERIFY).returns("ttt").isClean();

    assertBlocks("baccd", phone);
    assertEquals(List.of(), phone.device().files(tree -> tree.list("/cache/recovery")));
  }

  @ParameterizedTest
  @EnumSource(names = {"V7_1", "V9", "V10"})
  void anUpdateResumesFromItsStashesAfterAnyPowerCut(Release release) throws IOException {
    long writes =
        phone(release, SHUFFLE).run(UPDATE).events().stream()
            .filter(RunEvent.WriteBoundary.class::isInstance)
            .count();
    for (long cut = 2; cut <= writes + 1; cut++) {
      Phone phone = phone(release, SHUFFLE).suffering(Faults.NONE.withPowerCutAt(cut));
      assertThrows(PowerCut.class, () -> phone.run(UPDATE));

      phone.suffering(Faults.NONE).retrying().run(VERIFY + "+" + UPDATE).returns("tt");

      assertBlocks("baccd", phone);
    }
  }

  @Test
  void aChangedSourceIsNamedWithBothHashes() throws IOException {
    Phone phone = phone(V9, SHUFFLE).with("a", "!");
    byte[] changed = blocks("a");
    changed[0] = '!';

    phone
        .run("package_extract_file(a, '~/raw');\n" + VERIFY + " || abort(changed)")
        .aborts(
            "block 0 of raw",
            hash("a") + " was expected",
            Phone.sha1(changed) + " found",
            "Line 1 of the script");
  }

  @Test
  void aWritableMountIsNamedAsWhatChangedTheSource() throws IOException {
    Phone phone = new Phone(work, V9);
    phone.with("raw.new.dat", "").with("raw.patch.dat", "");
    String superblock = Phone.sha1(Arrays.copyOf(phone.device().partition("system"), BLOCK_SIZE));
    phone.with("list", "4\n1\n0\n0\nmove %s 2,1,2 1 2,0,1\n".formatted(superblock));
    String verify = VERIFY.replace("~/raw", "~/system") + " || abort(changed)";
    String unmount = "unmount('/system');\n";

    phone.run(MOUNT.replace(")", ", 'ro')") + unmount + verify).returns("t");
    phone.run(MOUNT + unmount + verify).aborts("block 0 of system", "Line 1 of the script");
    phone.run(verify).aborts("block 0 of system", "system was mounted read-write 1 time");
  }

  @Test
  void aCorruptPatchAsksForARetryAndLeavesAWarning() throws IOException {
    byte[] patch = BsdiffWriter.diff(blocks("a"), blocks("z"));
    String list =
        "4\n2\n0\n0\nzero 2,7,8\nbsdiff 0 %d %s %s 2,1,2 1 2,0,1\n"
            .formatted(patch.length, hash("a"), hash("z"));
    Phone sound = phone(V9, list).with("raw.patch.dat", patch);
    sound.run(UPDATE).returns("t");
    assertBlocks("azcd", sound);

    Arrays.fill(patch, 40, 50, (byte) 0);
    phone(V9, list)
        .with("raw.patch.dat", patch)
        .run(UPDATE + " || abort('E1001: failed')")
        .aborts("list:6 (bsdiff)")
        .sends("log cause: 115", "retry_update")
        .warns("raw is left half written");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "new 2,0,4 | The list needs 4 blocks of new data; raw.new.dat has 2.",
        "zero 2,6,9 | 8 blocks",
        "move aa 2,0,1 1 2,2147483646,2147483647 | 8 blocks",
        "move aa 2,0,1 2000000000 - aa:2,0,2000000000 | more than all of raw",
        "frob 2,0,1 | no such command",
        "' zero 2,0,1' | not with a space",
        "compute_hash_tree 2,4,5 2,0,4 sha256 aa bb | no such command"
      })
  void aBadCommandFailsSoftlyWithItsLine(String command, String reason) throws IOException {
    phone(V9, "4\n4\n0\n0\n" + command).run(UPDATE).returns("").warns("list:5", reason);
  }

  @Test
  void aMalformedRangeKillsTheUpdater() throws IOException {
    Phone phone = phone(V9, "4\n4\n0\n0\nzero 3,0,1");

    phone.run(UPDATE).isKilled("list:5");
    phone.run("range_sha1('~/raw', '2,5,1')").isKilled("range_sha1()");
  }

  @Test
  void eachReleaseTakesItsOwnVersions() throws IOException {
    String list = "2\n1\n0\n0\nzero 2,0,1\n";

    phone(V5_1, list).run(UPDATE).returns("t");
    phone(V8_0, list).run(UPDATE).returns("").logs("unexpected transfer list version");
    phone(V5_1, list + "new 2,0,3\n").run(UPDATE).aborts("needs 3 blocks");
  }

  @Test
  void stashesNeedRoomOnCache() throws IOException {
    phone(V9, "4\n1\n1\n9999\nzero 2,0,1\n")
        .run(UPDATE + " || abort('E1001: failed')")
        .aborts("40955904 are needed")
        .sends("log cause: 101");
  }

  @Test
  void computeHashTreeChecksTheRootBeforeItWrites() throws IOException {
    byte[] salted = ("\1" + "a".repeat(BLOCK_SIZE)).getBytes(UTF_8);
    byte[] saltedTree = new byte[1 + BLOCK_SIZE];
    saltedTree[0] = 1;
    for (int block = 0; block < 2; block++) {
      Arrays.fill(salted, 1, salted.length, (byte) ('a' + block));
      System.arraycopy(Digest.SHA_256.of(salted), 0, saltedTree, 1 + 32 * block, 32);
    }
    String list = "4\n1\n0\n0\ncompute_hash_tree 2,2,3 2,0,2 sha256 01 ";
    Phone phone = phone(V10, list + "00");

    phone.run(UPDATE + " || abort()").aborts("should have the root 00").sends("log cause: 116");
    assertBlocks("abcd", phone);

    phone
        .with("list", list + Digest.SHA_256.hex(ByteSource.of(saltedTree)))
        .run(UPDATE)
        .returns("t");
    assertArrayEquals(
        Arrays.copyOfRange(saltedTree, 1, saltedTree.length),
        Arrays.copyOfRange(phone.device().partition("raw"), 2 * BLOCK_SIZE, 3 * BLOCK_SIZE));
  }

  @Test
  void rangeSha1HashesBlocksInTheirOrder() throws IOException {
    Phone phone = phone(V9, "");

    phone.run("range_sha1('~/raw', '4,2,4,0,1')").returns(hash("cda"));
    phone.run("range_sha1('~/raw', '2,0,9');").returns("").warns("8 blocks");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        UPDATE,
        "range_sha1('~/raw', '2,0,1')",
        "check_first_block('~/raw')",
        "block_image_recover('~/raw', '2,0,1')"
      })
  void aMissingDeviceFailsSoftlyWithTheNearestName(String call) throws IOException {
    phone(V9, SHUFFLE)
        .run(call.replace("raw", "rav"))
        .returns("")
        .warns("'/dev/block/by-name/raw'");
  }

  @Test
  void checkFirstBlockTellsOfWritableMounts() throws IOException {
    Phone phone = new Phone(work, V9);

    assertEquals(1, phone.run("check_first_block('~/system')").returns("t").pipe().size());
    phone
        .run(MOUNT + "check_first_block('~/system')")
        .sends("ui_print Device was remounted R/W 1 times");
  }

  @Test
  void blockImageRecoverMendsFromErrorCorrection() throws IOException {
    String recover = "block_image_recover('~/raw', '2,0,5')";
    Phone phone = phone(V9, "");
    phone.run(recover + " || abort()").aborts("no error-correction data").sends("log cause: 107");

    phone.device().writePartition("raw", 0, TestImages.withErrorCorrection(blocks("abcde")));
    phone.device().writePartition("raw", BLOCK_SIZE, blocks("!"));
    phone.run(recover).returns("t");

    assertBlocks("abcde", phone);
  }
}
