package org.recoveryworkbench.engine.internal.updater;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.core.internal.Release.V9;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.machine.Faults;
import org.recoveryworkbench.engine.internal.machine.PowerCut;
import org.recoveryworkbench.engine.internal.updater.extension.VendorLibrary;
import org.recoveryworkbench.engine.vendor.VendorContext;
import org.recoveryworkbench.engine.vendor.VendorFunction;
import org.recoveryworkbench.testing.TestDevice;
import org.recoveryworkbench.testing.TestPackage;

/** Vendor functions in Java. */
class VendorLibraryTest {
  @TempDir Path work;

  /** One function of each shape. */
  public static final class Acme {
    private int calls;

    @VendorFunction("acme.count")
    public String count(String... words) {
      return ++calls + String.join("", words);
    }

    @VendorFunction("acme.flash")
    public static void flash(VendorContext phone, String path, byte[] image) throws IOException {
      phone.write(path, 1, image);
      phone.print("Flashed " + phone.property("ro.product.device"));
    }

    @VendorFunction("acme.holds")
    public static boolean holds(VendorContext phone, String path, String entry) throws IOException {
      try (InputStream in = phone.openEntry(entry)) {
        byte[] expected = in.readAllBytes();
        return Arrays.equals(expected, phone.read(path, 1, expected.length));
      }
    }
  }

  /** Takes a name of AOSP's. */
  public static final class Clashing {
    @VendorFunction("mount")
    public static void mount() {}
  }

  /** Takes what no script can pass. */
  public static final class Mistyped {
    @VendorFunction("acme.a")
    public static String twice(int number) {
      return "" + 2 * number;
    }
  }

  private Phone phone() throws IOException {
    VendorLibrary library = VendorLibrary.of(List.of(Acme.class));
    return new Phone(work, TestDevice.request(V9).function("acme.count", "declared"))
        .using(UpdaterSettings.standard().withVendorFunctions(library))
        .with("a", "xy");
  }

  @Test
  void oneInstanceServesOneRun() throws IOException {
    Phone phone = phone();

    phone.run("acme.count(a, b) + acme.count()").returns("1ab2").isClean();
    phone.run("acme.count()").returns("1");
  }

  @Test
  void aFunctionReachesThePackageAndTheDevice() throws IOException {
    Phone phone = phone();

    phone
        .run(
            "acme.holds('~/misc', a) + ',' + acme.flash('~/misc', package_extract_file(a)) + acme.holds('~/misc', a)")
        .returns(",tt")
        .sends("ui_print Flashed demo");

    assertEquals("\0xy", phone.start("misc", 3));
  }

  @Test
  void aWrongCallOrAnExceptionAborts() throws IOException {
    Phone phone = phone();

    phone.run("acme.flash(a)").aborts("acme.flash() expects 2 args, got 1");
    phone.run("acme.holds('/none', a)").aborts("/none", "Acme.holds").sends("log cause: 200");
  }

  @Test
  void aPowerCutInsideAFunctionIsNoAbort() throws IOException {
    Phone phone = phone().suffering(Faults.NONE.withPowerCutAt(2));

    assertThrows(PowerCut.class, () -> phone.run("acme.flash('~/misc', a)"));
  }

  @Test
  void whatCannotBeAFunctionIsRefusedWithTheReason() throws IOException {
    Path jar = TestPackage.empty().with("a", "").unsigned().writeTo(work.resolve("a.jar"));

    assertRefused("of that name already", () -> VendorLibrary.of(List.of(Clashing.class)));
    assertRefused("String and byte[]", () -> VendorLibrary.of(List.of(Mistyped.class)));
    assertRefused("no method with the @VendorFunction", () -> VendorLibrary.load(List.of(jar)));
  }

  private static void assertRefused(String reason, Executable loading) {
    String message = assertThrows(InputException.class, loading).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
