package org.recoveryworkbench.engine.internal.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.boot.BootSettings;
import org.recoveryworkbench.engine.internal.device.DeviceRequest;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.menu.Screen;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.testing.Cli;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

/** A test device together with what its runs have done to the control block and the screen. */
public final class Handset {
  public static final String IMAGE = "ANDROID!new";
  public static final String BOOT = "/dev/block/by-name/boot";
  public static final String MISC = "/dev/block/by-name/misc";

  public final TestDevice device;
  public final List<String> bcbHistory = new ArrayList<>();
  public final List<Screen> screens = new ArrayList<>();
  private final Release release;

  public Handset(Path work, Release release) throws IOException {
    this(work, TestDevice.request(release));
  }

  public Handset(Path work, DeviceRequest request) throws IOException {
    device = TestDevice.create(work, request);
    release = device.device().release();
  }

  /** Returns the usual request with other rows in its fstab. */
  public static DeviceRequest request(Release release, UnaryOperator<String> fstab)
      throws IOException {
    return new DeviceRequest(fstab.apply(TestDevice.FSTAB).getBytes(UTF_8), release)
        .size("boot", Sizes.MIB)
        .property("ro.product.device", "demo")
        .trust("test.x509.pem", TestPackage.key().certificatePem().getBytes(UTF_8));
  }

  /** Returns a package that this release accepts. */
  public TestPackage zip(String script) {
    TestPackage zip =
        TestPackage.script(script)
            .with(EntryNames.METADATA, "pre-build-incremental=1\npost-build-incremental=2\n")
            .with("image", IMAGE);
    return Releases.upTo(Release.V4_1).contains(release)
        ? zip.signedWith(TestPackage.legacyKey())
        : zip;
  }

  /** Returns a package that makes {@link #isFlashed} true. */
  public TestPackage kernelZip() {
    return zip("package_extract_file(\"image\", \"" + BOOT + "\");");
  }

  public boolean isFlashed() throws IOException {
    return new String(device.partition("boot"), 0, IMAGE.length(), UTF_8).equals(IMAGE);
  }

  public RunResult boot(String... arguments) throws IOException {
    return run(new Action.Boot(List.of(arguments)), BootSettings.standard());
  }

  public RunResult install(TestPackage zip, Action.Placement placement) throws IOException {
    return run(new Action.Install(hostFile(zip), placement), BootSettings.standard());
  }

  public RunResult install(TestPackage zip) throws IOException {
    return install(zip, Action.Placement.HOST);
  }

  public RunResult install(TestPackage zip, RunSettings settings) throws IOException {
    return run(new Action.Install(hostFile(zip), Action.Placement.HOST), settings);
  }

  public RunResult run(Action action, BootSettings boot) throws IOException {
    return run(action, RunSettings.standard().withBoot(boot));
  }

  public RunResult run(Action action, RunSettings settings) throws IOException {
    return device.run(
        action,
        settings,
        event -> {
          if (event instanceof RunEvent.BcbWritten written) {
            bcbHistory.add(describe(written.message()));
          } else if (event instanceof RunEvent.ScreenChanged changed) {
            screens.add(changed.screen());
          }
        });
  }

  public void setBcb(String... assignments) {
    Cli.rwb("bcb", device.folder(), Stream.of(assignments).map(text -> "--set=" + text).toList())
        .exits(0);
  }

  /** Returns the stored block in the form of {@link #bcbHistory}. */
  public String bcb() throws IOException {
    return describe(device.partition("misc"));
  }

  public String cacheFile(String name) throws IOException {
    return device.text("/cache/recovery/" + name);
  }

  public static String error(RunResult result) {
    assertEquals(RunResult.Outcome.ERROR, result.outcome(), result::toString);
    return result.failure().orElseThrow().message();
  }

  public static void assertSucceeded(RunResult result, String... boots) {
    assertTrue(result.succeeded(), result::toString);
    assertEquals(List.of(boots), result.boots());
  }

  private Path hostFile(TestPackage zip) throws IOException {
    return zip.writeTo(
        Files.createTempDirectory(device.folder().getParent(), "zip").resolve("ota.zip"));
  }

  /** Reads command, status and recovery at AOSP's offsets, with spaces for line feeds. */
  private static String describe(byte[] block) {
    return Stream.of(0, 32, 64)
        .map(offset -> new String(block, offset, offset < 64 ? 32 : 768, UTF_8).split("\0", -1)[0])
        .map(text -> text.replace('\n', ' ').strip())
        .collect(Collectors.joining("|"));
  }
}
