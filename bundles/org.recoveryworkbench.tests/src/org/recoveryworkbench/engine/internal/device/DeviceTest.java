package org.recoveryworkbench.engine.internal.device;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.testing.TestDevice;

class DeviceTest {
  @TempDir Path work;
  private TestDevice phone;
  private Device device;

  @BeforeEach
  void createDevice() throws IOException {
    phone = TestDevice.create(Files.createDirectory(work.resolve("mes téléphones")), Release.V9);
    device = phone.device();
  }

  @Test
  void discardedWritesAreSeenByTheirRunOnly() throws IOException {
    try (Disks disks = device.begin(Device.Changes.DISCARD)) {
      disks.named("boot").device().write(0, new byte[] {1});
      assertEquals(1, disks.named("boot").device().readBytes(0, 1)[0]);
      try (Disks before = disks.before()) {
        assertEquals(0, before.named("boot").device().readBytes(0, 1)[0]);
      }
    }

    assertEquals(0, phone.partition("boot")[0]);
  }

  @Test
  void aSecondRunIsRefusedUntilTheFirstReleasesTheDevice() throws IOException {
    try (Disks first = device.begin(Device.Changes.DISCARD)) {
      InputException refusal =
          assertThrows(InputException.class, () -> device.begin(Device.Changes.KEEP));
      assertTrue(refusal.getMessage().contains("in use by another run"));
      assertThrows(InputException.class, device::reset);

      first.release();
      phone.put("/cache/a", "x");
    }
    assertEquals("x", phone.text("/cache/a"));
  }

  @Test
  void aSnapshotOutlastsLaterChangesAndAReset() throws IOException {
    phone.put("/data/a", "one");
    device.takeSnapshot("before the update");
    phone.put("/data/a", "two").put("/data/b", "three");
    device.reset();
    assertFalse(phone.exists("/data/a"));

    device.restoreSnapshot("before the update");

    assertEquals("one", phone.text("/data/a"));
    assertFalse(phone.exists("/data/b"));
  }

  @Test
  void aCheckoutWithoutStateOpensAsCreated() throws IOException {
    byte[] created = phone.partition("cache");
    phone.put("/cache/a", "x");

    Folders.delete(device.stateFolder());

    assertArrayEquals(created, phone.partition("cache"));
  }

  @Test
  void aPartitionThatIsEnlargedInTheDescriptionKeepsItsContent() throws IOException {
    phone.writePartition("boot", 0, new byte[] {5});
    edit("partition.boot.size = 1M", "partition.boot.size = 2M");
    TestDevice larger = new TestDevice(Device.open(device.folder()));

    larger.writePartition("boot", 2 * Sizes.MIB - 1, new byte[] {6});
    larger.put("/cache/a", "merges the layers");

    byte[] boot = larger.partition("boot");
    assertEquals(List.of(5, 6), List.of((int) boot[0], (int) boot[boot.length - 1]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "format = 1|format = 2|device.conf:2: this file has format 2",
        "release = 9|relaese = 9|device.conf:3: 'relaese' is none of",
        "release = 9|release = pie|device.conf:3: 'pie' is not an Android release",
        "variant = stock|variant stock|device.conf:4: expected 'key = value'",
        "boot.size = 1M|boot.size = 1,5M|'1,5M' is not a size",
        "boot.size = 1M|../x.size = 1M|expected 'partition.NAME.KEY'",
        "variant = stock|release = 10|'release' is already set on line 3"
      })
  void aMistakeInTheDescriptionIsPointedAt(String right, String wrong, String message)
      throws IOException {
    edit(right, wrong);

    String shown =
        assertThrows(InputException.class, () -> Device.open(device.folder())).getMessage();
    assertTrue(shown.contains(message), shown);
  }

  private void edit(String from, String to) throws IOException {
    Path file = device.folder().resolve(DescriptionFile.NAME);
    Files.writeString(file, Files.readString(file).replace(from, to));
  }
}
