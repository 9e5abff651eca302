package org.recoveryworkbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.vendor.VendorFunction;
import org.recoveryworkbench.testing.Cli;
import org.recoveryworkbench.testing.Reference;
import org.recoveryworkbench.testing.TestDevice;

/** Runs the examples as their READMEs say, on copies of them. */
class ExamplesTest {
  private static final Path EXAMPLES = Reference.repository().resolve("examples");

  @TempDir Path work;

  static List<String> examples() throws IOException {
    return Folders.names(EXAMPLES).stream()
        .filter(name -> Files.isDirectory(EXAMPLES.resolve(name).resolve("package")))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleInstallsWithoutAWarning(String name) throws Exception {
    JsonObject result = install(name).exits(0).json().getAsJsonObject();

    assertEquals("[]", result.get("warnings").toString());
    assertFalse(result.get("assumptions").toString().contains("updater-script"), result::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "file-based-rom, /system/bin/hello, system/bin/hello",
    "full-block-ota, /system/build.prop, images/system/build.prop",
    "incremental, /system/bin/hello, images/build-2/bin/hello"
  })
  void aRomLeavesItsFiles(String name, String onDevice, String inPackage) throws Exception {
    install(name).exits(0);

    assertArrayEquals(
        Files.readAllBytes(work.resolve("package").resolve(inPackage)),
        Cli.rwb("cat", work.resolve("device"), onDevice).exits(0).outBytes());
  }

  @ParameterizedTest
  @CsvSource({"firmware, firmware-update/modem.bin", "java-functions, modem.bin"})
  void firmwareReachesItsPartition(String name, String inPackage) throws Exception {
    install(name).exits(0);

    byte[] image = Files.readAllBytes(work.resolve("package").resolve(inPackage));
    byte[] modem = new TestDevice(Device.open(work.resolve("device"))).partition("modem");
    assertArrayEquals(image, Arrays.copyOf(modem, image.length));
  }

  @Test
  void theIncrementalRefusesAChangedSystem() throws Exception {
    Reference.copyOfExample("incremental", work);
    Cli.rwb("put", work.resolve("device"), work.resolve("README.md"), "/system/README.md").exits(0);

    String out = Cli.rwb("install", work.resolve("device"), work.resolve("package")).exits(1).out();

    assertTrue(out.contains("E1005") && out.contains("was expected"), out);
  }

  @Test
  void checkKnowsTheJavaFunctionsThatItIsGiven() throws Exception {
    Reference.copyOfExample("java-functions", work);
    Path source = work.resolve("package");

    assertTrue(Cli.rwb("check", source).out().contains("unknown-function"));
    assertEquals("", Cli.rwb("check", source, "--functions", compile()).exits(0).out());
  }

  private Cli install(String name) throws Exception {
    Reference.copyOfExample(name, work);
    List<Object> functions =
        Files.exists(work.resolve("src")) ? List.of("--functions", compile()) : List.of();
    return Cli.rwb("install", work.resolve("device"), work.resolve("package"), "--json", functions);
  }

  private Path compile() throws Exception {
    Path api =
        Path.of(VendorFunction.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path classes = work.resolve("classes");
    List<String> arguments =
        new ArrayList<>(List.of("-cp", api.toString(), "-d", classes.toString()));
    try (Stream<Path> tree = Files.walk(work.resolve("src"))) {
      tree.filter(Files::isRegularFile).map(Path::toString).forEach(arguments::add);
    }
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)));
    return classes;
  }
}
