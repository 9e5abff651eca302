package org.recoveryworkbench.engine.internal.machine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Resources;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.event.Events;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.VolumeException;
import org.recoveryworkbench.testing.TestDevice;

class KernelTest {
  @TempDir Path work;
  private final Resources opened = new Resources();
  private final List<RunEvent> events = new ArrayList<>();
  private Disks disks;

  @AfterEach
  void close() throws IOException {
    opened.close();
  }

  @Test
  void linksAndDotsCannotLeaveTheDevice() throws IOException {
    Kernel kernel = boot(Faults.NONE);
    mount(kernel, "system");
    kernel.files().createLink("/system/out", "../../../../tmp");

    kernel.files().write("/system/out/../../tmp/x", new byte[] {1}, 0644);

    assertEquals(List.of("x"), kernel.files().list("/tmp"));
    assertEquals("/tmp/x", kernel.files().mounts().resolve("/system/out/x", true).path());
  }

  @Test
  void aLoopOfLinksIsRefused() throws IOException {
    FileTree files = boot(Faults.NONE).files();
    files.createLink("/tmp/a", "a");

    assertRefused(Errno.ELOOP, () -> files.read("/tmp/a"));
  }

  @Test
  void mountsFailAsOnAPhone() throws IOException {
    Kernel kernel = boot(Faults.NONE);
    kernel.mount(disks.named("system"), "ext4", "/system", true);

    assertRefused(Errno.EBUSY, () -> mount(kernel, "system"));
    assertRefused(Errno.EROFS, () -> kernel.files().createDirectory("/system/a", 0755));
    assertRefused(Errno.EINVAL, () -> kernel.mount(disks.named("boot"), "ext4", "/data", false));
    assertRefused(Errno.EINVAL, () -> kernel.mount(disks.named("cache"), "vfat", "/cache", false));
    assertRefused(Errno.EINVAL, () -> kernel.unmount("/cache"));
    assertRefused(Errno.EXDEV, () -> kernel.files().rename("/sbin", "/system/sbin"));
  }

  @Test
  void aFileUnderAnUnmountedPointIsLostWithAWarning() throws IOException {
    Kernel kernel = boot(Faults.NONE);

    kernel.files().write("/system/a", new byte[] {1}, 0644);
    kernel.files().write("/tmp/a", new byte[] {1}, 0644);

    assertEquals(1, events.stream().filter(RunEvent.Warned.class::isInstance).count());
    assertEquals(Map.of(), disks.writtenBlocks());
  }

  @Test
  void aCutTearsALongWriteAndStopsAllLaterOnes() throws IOException {
    BlockDevice boot = boot(Faults.NONE.withPowerCutAt(2)).open(disks.named("boot"));
    byte[] ones = new byte[4 * 4096];
    Arrays.fill(ones, (byte) 1);

    assertThrows(PowerCut.class, () -> boot.write(0, ones));
    assertThrows(PowerCut.class, () -> boot.write(0, new byte[] {2}));

    Arrays.fill(ones, 2 * 4096, ones.length, (byte) 0);
    assertArrayEquals(ones, disks.named("boot").device().readBytes(0, ones.length));
  }

  @Test
  void anInjectedErrorHitsItsPartitionAsOftenAsAsked() throws IOException {
    Kernel kernel =
        boot(new Faults(OptionalLong.empty(), Optional.of(new Faults.IoError("boot", 1)), true));
    BlockDevice boot = kernel.open(disks.named("boot"));
    mount(kernel, "cache");

    assertRefused(Errno.EIO, () -> boot.write(0, new byte[] {1}));
    boot.write(1, new byte[] {2});

    assertArrayEquals(new byte[] {0, 2}, boot.readBytes(0, 2));
    assertRefused(Errno.ENOSPC, () -> kernel.files().write("/cache/a", new byte[1], 0644));
  }

  private Kernel boot(Faults faults) throws IOException {
    disks = opened.add(TestDevice.create(work, Release.V9).device().inspect());
    Events bus = new Events();
    bus.addListener(events::add);
    Machine machine =
        new Machine(
            disks,
            RunSettings.standard().withFaults(faults),
            Optional.empty(),
            bus,
            new WriteGate(bus, faults));
    return opened.add(new Kernel(machine, Kernel.Image.RECOVERY, Map.of()));
  }

  private void mount(Kernel kernel, String name) throws IOException {
    kernel.mount(disks.named(name), "ext4", "/" + name, false);
  }

  private static void assertRefused(Errno expected, Executable call) {
    assertEquals(expected, assertThrows(VolumeException.class, call).errno());
  }
}
