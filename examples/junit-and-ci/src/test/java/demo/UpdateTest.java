package demo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.recoveryworkbench.engine.Installation;
import org.recoveryworkbench.engine.VirtualDevice;

/** Tests an OTA package with no phone. The package may as well be a signed zip. */
class UpdateTest {
  private static final Path PROJECT = Path.of(System.getProperty("ota", "../full-block-ota"));
  private static final Path PACKAGE = PROJECT.resolve("package");
  private static final Path DEVICE = PROJECT.resolve("device");

  @Test
  void hasNoErrors() throws IOException {
    assertEquals(List.of(), VirtualDevice.open(DEVICE).check(PACKAGE));
  }

  @Test
  void installsTheNewBuild() throws IOException {
    try (Installation install = VirtualDevice.open(DEVICE).install(PACKAGE)) {
      assertTrue(install.succeeded(), install::toString);
      assertEquals(List.of(), install.warnings());
      assertArrayEquals(
          Files.readAllBytes(PACKAGE.resolve("images/system/build.prop")),
          install.readFile("/system/build.prop"));
    }
  }

  @Test
  void survivesAPowerCutAtAnyPoint() throws IOException {
    assertEquals(List.of(), VirtualDevice.open(DEVICE).sweep(PACKAGE));
  }
}
