package org.recoveryworkbench.engine.internal.boot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.engine.internal.recovery.Handset.assertSucceeded;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.recovery.Handset;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.testing.Cli;

class SlotsTest {
  private static final String FSTAB =
      """
      /dev/block/by-name/boot     /boot   emmc defaults slotselect
      /dev/block/by-name/userdata /data   ext4 defaults wait
      /dev/block/by-name/misc     /misc   emmc defaults defaults
      """;

  private static final int RUNNING = 0x9E; // priority 14, one try, successful
  private static final int ON_PROBATION = 0x6F; // priority 15, six tries

  @TempDir Path work;
  private Handset phone;

  @BeforeEach
  void createDevice() throws IOException {
    phone = new Handset(work, Handset.request(Release.V10, usual -> FSTAB));
  }

  @Test
  void aNewSlotThatStartsIsMarkedSuccessful() throws IOException {
    phone.device.writePartition("misc", 2048, control("_a", RUNNING, ON_PROBATION));

    assertSucceeded(phone.boot(), "system");

    assertArrayEquals(control("_b", RUNNING, 0x9F), stored());
  }

  @Test
  void aNewSlotThatFailsIsTriedSixTimesAndGivenUp() throws IOException {
    phone.device.writePartition("misc", 2048, control("_a", RUNNING, ON_PROBATION));

    RunResult result =
        phone.run(new Action.Boot(List.of()), BootSettings.standard().withNewSlotFails(true));

    assertTrue(Handset.error(result).contains("fell back to slot _a"));
    assertEquals("failed-system ".repeat(6) + "system", String.join(" ", result.boots()));
    assertArrayEquals(control("_a", RUNNING, 0x0F), stored());
  }

  @Test
  void withNoBootableSlotTheBootloaderStays() throws IOException {
    phone.device.writePartition("misc", 2048, control("_a", 0x0E, 0x0F));

    assertEquals(List.of("bootloader"), phone.boot().boots());
  }

  @Test
  void aWrongChecksumResetsBothSlots() throws IOException {
    byte[] damaged = control("_b", 0, 0x9F);
    damaged[28] ^= 1;
    phone.device.writePartition("misc", 2048, damaged);

    assertTrue(Cli.rwb("bcb", phone.device.folder()).exits(0).err().contains("checksum"));
    assertSucceeded(phone.boot(), "system");

    assertArrayEquals(control("_a", 0xF7, 0x77), stored());
  }

  @Test
  void withNoCacheTheMainSystemKeepsTheLogsOnData() throws IOException {
    phone.run(new Action.FactoryReset(), BootSettings.standard());

    assertTrue(phone.device.text("/data/misc/recovery/last_log").contains("Data wipe complete."));
  }

  private byte[] stored() throws IOException {
    return Arrays.copyOfRange(phone.device.partition("misc"), 2048, 2080);
  }

  /** Lays out {@code struct bootloader_control} by hand. */
  private static byte[] control(String suffix, int slotA, int slotB) {
    ByteBuffer block =
        ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN).put(suffix.getBytes(UTF_8));
    block
        .putInt(4, 0x42414342)
        .put(8, (byte) 1)
        .put(9, (byte) 2)
        .put(12, (byte) slotA)
        .put(14, (byte) slotB);
    CRC32 crc = new CRC32();
    crc.update(block.array(), 0, 28);
    return block.putInt(28, (int) crc.getValue()).array();
  }
}
