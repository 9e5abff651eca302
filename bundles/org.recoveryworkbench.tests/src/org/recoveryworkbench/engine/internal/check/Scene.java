package org.recoveryworkbench.engine.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.DeviceRequest;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.LanguageService;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

/**
 * A project in a test's temporary folder: a script, and if the test wants them a package and a
 * device.
 */
final class Scene {
  /** Changes the request for a device. */
  interface DeviceChange {
    void apply(DeviceRequest request) throws IOException;
  }

  private final Path folder;
  private Optional<Release> release = Optional.empty();
  private Optional<TestDevice> device = Optional.empty();
  private Optional<TestPackage> contents = Optional.empty();

  Scene(Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, "project");
  }

  Path folder() {
    return folder;
  }

  Scene release(Release chosen) {
    release = Optional.of(chosen);
    return this;
  }

  Scene device(Release ofDevice, DeviceChange change) throws IOException {
    DeviceRequest request = TestDevice.request(ofDevice);
    change.apply(request);
    device = Optional.of(TestDevice.create(folder, request));
    return this;
  }

  Scene device(Release ofDevice) throws IOException {
    return device(ofDevice, request -> {});
  }

  /** Gives the scene a device whose 16 MiB super holds the logical partition system, of 1 MiB. */
  Scene deviceWithSuper() throws IOException {
    String fstab = TestDevice.FSTAB.replaceFirst(".*\n", "system /system ext4 ro wait,logical\n");
    DeviceRequest request = new DeviceRequest(fstab.getBytes(UTF_8), Release.V10);
    request
        .size("super", 16 * Sizes.MIB)
        .group("main", 8 * Sizes.MIB)
        .logical("system", "main")
        .size("system", Sizes.MIB);
    device =
        Optional.of(
            TestDevice.create(
                folder, request.size("cache", Sizes.MIB).size("userdata", Sizes.MIB)));
    return this;
  }

  /** Stores a file on the device. */
  Scene onDevice(String path) throws IOException {
    device.orElseThrow().put(path, "x");
    return this;
  }

  Scene entry(String name, byte[] content) {
    contents = Optional.of(contents.orElseGet(() -> TestPackage.script("")).with(name, content));
    return this;
  }

  Scene entry(String name, String content) {
    return entry(name, content.getBytes(UTF_8));
  }

  /** Writes the project, and returns the path of its script. */
  Path write(String script) throws IOException {
    new ProjectSettings(device.map(TestDevice::folder), release, Set.of(), Set.of()).write(folder);
    if (contents.isEmpty()) {
      return Files.writeString(folder.resolve("updater-script"), script);
    }
    Path root = Files.createTempDirectory(folder, "package");
    return contents
        .get()
        .with(EntryNames.UPDATER_SCRIPT, script)
        .writeFolder(root)
        .resolve(EntryNames.UPDATER_SCRIPT);
  }

  LanguageService service() throws IOException {
    return new Checker().serviceFor(write(""), FileKind.SCRIPT);
  }

  List<Finding> check(String script) throws IOException {
    return findings(write(script));
  }

  /** Checks a zip in this project. */
  List<Finding> check(byte[] zip) throws IOException {
    write("");
    return findings(Files.write(folder.resolve("update.zip"), zip));
  }

  /** Returns each finding as {@code severity code}, joined by commas. */
  static String summary(List<Finding> findings) {
    return findings.stream()
        .map(finding -> finding.severity() + " " + finding.code())
        .collect(Collectors.joining(", "));
  }

  private static List<Finding> findings(Path file) throws IOException {
    return new Checker().check(file).stream().map(FileFinding::finding).toList();
  }
}
