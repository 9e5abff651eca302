package org.recoveryworkbench.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.DeviceCreator;
import org.recoveryworkbench.engine.internal.device.DeviceRequest;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.event.RunListener;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.Action.Placement;
import org.recoveryworkbench.engine.internal.run.Run;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.engine.internal.vfs.DeviceFiles;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.MountTable;

/** A small device in a test's temporary folder, which trusts the key of {@link TestPackage}. */
public record TestDevice(Device device) {
  public static final String FSTAB =
      """
      /dev/block/by-name/system   /system   ext4 defaults wait
      /dev/block/by-name/cache    /cache    ext4 defaults wait
      /dev/block/by-name/userdata /data     ext4 defaults wait
      /dev/block/by-name/boot     /boot     emmc defaults defaults
      /dev/block/by-name/recovery /recovery emmc defaults defaults
      /dev/block/by-name/misc     /misc     emmc defaults defaults
      """;

  private static final String OLD_FSTAB =
      FSTAB.replaceAll("(?m)^(\\S+) +(\\S+) +(\\S+).*", "$2 $3 $1");

  /** Returns a request for 16 MiB empty ext4 volumes and 1 MiB raw partitions, to adjust. */
  public static DeviceRequest request(Release release) throws IOException {
    boolean old = Releases.upTo(Release.V4_1).contains(release);
    DeviceRequest request = new DeviceRequest((old ? OLD_FSTAB : FSTAB).getBytes(UTF_8), release);
    for (String name : List.of("system", "cache", "userdata")) {
      request.size(name, 16 * Sizes.MIB).format(name, "ext4");
    }
    return request
        .size("boot", Sizes.MIB)
        .size("recovery", Sizes.MIB)
        .property("ro.product.device", "demo")
        .trust(
            "test.x509.pem",
            (old ? TestPackage.legacyKey() : TestPackage.key()).certificatePem().getBytes(UTF_8));
  }

  public static TestDevice create(Path parent, Release release) throws IOException {
    return create(parent, request(release));
  }

  /** Creates the device in a new subfolder of {@code parent}. */
  public static TestDevice create(Path parent, DeviceRequest request) throws IOException {
    return new TestDevice(
        DeviceCreator.create(Files.createTempDirectory(parent, "device"), request, note -> {}));
  }

  public Path folder() {
    return device.folder();
  }

  public RunResult install(TestPackage zip) throws IOException {
    return install(zip, RunSettings.standard());
  }

  public RunResult install(TestPackage zip, RunSettings settings, RunListener... listeners)
      throws IOException {
    Path file = Files.createTempDirectory(folder().getParent(), "package").resolve("update.zip");
    return run(new Action.Install(zip.writeTo(file), Placement.HOST), settings, listeners);
  }

  public RunResult boot(String... recoveryArguments) throws IOException {
    return run(new Action.Boot(List.of(recoveryArguments)), RunSettings.standard());
  }

  public RunResult run(Action action, RunSettings settings, RunListener... listeners)
      throws IOException {
    try (Run run = Run.prepare(device, settings)) {
      Arrays.stream(listeners).forEach(run::addListener);
      return run.execute(action);
    }
  }

  /** Returns all bytes of a partition. */
  public byte[] partition(String name) throws IOException {
    try (Disks disks = device.inspect()) {
      Partition partition = disks.named(name);
      return partition.device().readBytes(0, (int) partition.size());
    }
  }

  public void writePartition(String name, long position, byte[] data) throws IOException {
    try (Disks disks = device.begin(Device.Changes.KEEP)) {
      disks.named(name).device().write(position, data);
    }
  }

  /** Reads from the device's volumes. */
  public interface Reader<T> {
    T read(FileTree files) throws IOException;
  }

  /** Looks at the volumes; anything written meanwhile is kept. */
  public <T> T files(Reader<T> reader) throws IOException {
    try (Disks disks = device.begin(Device.Changes.KEEP);
        DeviceFiles files = new DeviceFiles(disks, Clock.systemUTC())) {
      return reader.read(files.tree());
    }
  }

  public boolean exists(String path) throws IOException {
    return files(tree -> tree.linkStatus(path).isPresent());
  }

  public byte[] read(String path) throws IOException {
    return files(tree -> tree.read(path).stream().readAllBytes());
  }

  public String text(String path) throws IOException {
    return new String(read(path), UTF_8);
  }

  /** Stores a file, with its parents. */
  public TestDevice put(String path, byte[] content) throws IOException {
    return files(
        tree -> {
          tree.createDirectories(MountTable.parent(path), 0755);
          tree.write(path, content, 0644);
          return this;
        });
  }

  public TestDevice put(String path, String content) throws IOException {
    return put(path, content.getBytes(UTF_8));
  }
}
