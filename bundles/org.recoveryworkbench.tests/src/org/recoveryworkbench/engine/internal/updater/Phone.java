package org.recoveryworkbench.engine.internal.updater;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.changes.FileFacts;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.DeviceRequest;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.event.Events;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.machine.Faults;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.machine.Machine;
import org.recoveryworkbench.engine.internal.machine.WriteGate;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterExit;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterOutput;
import org.recoveryworkbench.engine.internal.vfs.Location;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

/**
 * Runs scripts on a device's updater, with no recovery around it. To keep scripts short, {@code '}
 * stands for {@code "} in them, and {@code ~} for the by-name folder.
 */
public final class Phone {
  static final String MOUNT = "mount('ext4', 'EMMC', '~/system', '/system');";

  private final TestDevice device;
  private final TestPackage zip = TestPackage.script("");
  private RunSettings settings = RunSettings.standard();
  private boolean retry;

  public Phone(Path work, DeviceRequest request) throws IOException {
    device = TestDevice.create(work, request);
  }

  public Phone(Path work, Release release) throws IOException {
    this(work, TestDevice.request(release));
  }

  /** Returns a phone whose partitions are raw flash, with yaffs2 on system. */
  static Phone withMtd(Path work, Release release) throws IOException {
    String fstab =
        """
        /boot   mtd    boot
        /misc   mtd    misc
        /system yaffs2 system
        /cache  yaffs2 cache
        /data   yaffs2 userdata
        """;
    DeviceRequest request = new DeviceRequest(fstab.getBytes(UTF_8), release);
    for (String name : List.of("boot", "system", "cache", "userdata")) {
      request.size(name, 4 * Sizes.MIB);
    }
    return new Phone(work, request);
  }

  /** Returns a phone whose 32 MiB super holds a system of 8 MiB in a group of 16 MiB. */
  static Phone withSuper(Path work, Release release) throws IOException {
    String fstab =
        TestDevice.FSTAB.replaceFirst(".*/system .*", "system /system ext4 ro wait,logical");
    return new Phone(
        work,
        new DeviceRequest(fstab.getBytes(UTF_8), release)
            .size("super", 32 * Sizes.MIB)
            .size("cache", 4 * Sizes.MIB)
            .size("userdata", Sizes.MIB)
            .group("main", 16 * Sizes.MIB)
            .logical("system", "main")
            .size("system", 8 * Sizes.MIB)
            .format("system", "ext4"));
  }

  static String sha1(byte[] content) {
    return HexFormat.of().formatHex(Digest.SHA_1.of(content));
  }

  TestDevice device() {
    return device;
  }

  /** Returns the package of all later runs. */
  TestPackage zip() {
    return zip;
  }

  public Phone with(String entry, String content) {
    zip.with(entry, content);
    return this;
  }

  public Phone with(String entry, byte[] content) {
    zip.with(entry, content);
    return this;
  }

  Phone using(UpdaterSettings updater) {
    settings = settings.withUpdater(updater);
    return this;
  }

  Phone suffering(Faults faults) {
    settings = settings.withFaults(faults);
    return this;
  }

  /** Makes each later run start from the same state. */
  public Phone discarding() {
    settings = settings.withChanges(Device.Changes.DISCARD);
    return this;
  }

  Phone retrying() {
    retry = true;
    return this;
  }

  /** Runs a script with /cache mounted. */
  public Transcript run(String script) throws IOException {
    String text = script.replace('\'', '"').replace("~", "/dev/block/by-name");
    return run(zip.with(EntryNames.UPDATER_SCRIPT, text).unsigned().bytes());
  }

  /** Runs a whole package. */
  Transcript run(byte[] archive) throws IOException {
    List<RunEvent> events = new ArrayList<>();
    List<String> pipe = new ArrayList<>();
    List<String> log = new ArrayList<>();
    Events bus = new Events();
    WriteGate gate = new WriteGate(bus, settings.faults());
    try (Disks disks = device.device().begin(settings.changes());
        ZipPackage opened = ZipPackage.open("test.zip", ByteSource.of(archive));
        Kernel kernel =
            new Kernel(
                new Machine(disks, settings, Optional.empty(), bus, gate),
                Kernel.Image.RECOVERY,
                Map.of())) {
      kernel.mount(disks.named("cache"), "auto", "/cache", false);
      bus.addListener(events::add);
      UpdaterExit exit = Updater.run(kernel, opened, retry, new UpdaterOutput(pipe::add, log::add));
      return new Transcript(exit, pipe, log, events);
    }
  }

  /** Describes a path as {@code 0755 0:2000}, with its label, capabilities or target if any. */
  String facts(String path) throws IOException {
    FileFacts facts =
        device.files(
            tree -> {
              Location at = tree.mounts().resolve(path, false);
              return FileFacts.read(at.mount().fileSystem(), at.inner()).orElseThrow();
            });
    return facts.octalMode()
        + " "
        + facts.owner()
        + facts.label().map(label -> " " + label).orElse("")
        + (facts.capabilities() == 0 ? "" : " " + facts.hexCapabilities())
        + facts.linkTarget().map(target -> " -> " + target).orElse("");
  }

  /** Returns the first bytes of a partition as text. */
  String start(String partition, int length) throws IOException {
    return new String(device.partition(partition), 0, length, ISO_8859_1);
  }
}
