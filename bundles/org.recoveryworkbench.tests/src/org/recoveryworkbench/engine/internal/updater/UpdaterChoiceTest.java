package org.recoveryworkbench.engine.internal.updater;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.recoveryworkbench.core.internal.Release.V10;
import static org.recoveryworkbench.core.internal.Release.V4_1;
import static org.recoveryworkbench.core.internal.Release.V4_4;
import static org.recoveryworkbench.core.internal.Release.V9;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.engine.internal.updater.identity.Dialect;
import org.recoveryworkbench.engine.internal.updater.identity.UpdateBinary;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterBuild;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterChoice;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterExit;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.testing.TestDevice;

/** Which updater runs a script, and so which functions exist. */
class UpdaterChoiceTest {
  private static final String SET_PERM = "ui_print(ran); set_perm(0, 0, 0755, '/tmp')";

  @TempDir Path work;

  /** Returns a program that holds these names as a C program holds its strings. */
  private static String binary(UpdaterProfile profile, String... more) {
    return "\u007fELF\0" + String.join("\0", profile.with(List.of(more)).functions()) + "\0";
  }

  @ParameterizedTest
  @EnumSource(names = {"V2_3", "V4_4", "V5_1", "V6", "V7_1", "V8_0", "V9", "V10", "V11"})
  void aBinaryIsKnownByItsFunctionNames(Release release) throws IOException {
    UpdaterProfile stock = UpdaterProfile.stock(release);
    UpdateBinary binary =
        UpdateBinary.read(new ByteArrayInputStream(binary(stock).getBytes(UTF_8)));

    UpdaterChoice choice =
        UpdaterChoice.detect(
                binary, Script.parse("a".getBytes(UTF_8)), Optional.empty(), Optional.empty())
            .orElseThrow();

    assertEquals(new UpdaterBuild(release, Dialect.STOCK), choice.build());
    assertEquals(stock.functions(), choice.profile().functions());
  }

  @Test
  void aBinarysNoteAndMessagesTellWhatItsNamesDoNot() throws IOException {
    String note = "\10\0\0\0\4\0\0\0\1\0\0\0Android\0\33\0\0\0";

    new Phone(work, V9)
        .with(EntryNames.UPDATE_BINARY, note + binary(UpdaterProfile.stock(V9), "burnboot: done"))
        .run("burnboot()")
        .notes("Android 8.1")
        .assumes("function.burnboot");
  }

  @Test
  void clockworkModsUpdaterWritesRawImagesToEmmc() throws IOException {
    Phone phone = new Phone(work, V4_4).with("a", "ANDROID!");

    phone
        .with(EntryNames.UPDATE_BINARY, binary(UpdaterProfile.stock(V4_1), "/proc/emmc"))
        .run("write_raw_image(package_extract_file(a), boot)")
        .returns("boot");

    assertEquals("ANDROID!", phone.start("boot", 8));
  }

  @Test
  void theBinaryComesFirstThenTheMetadataThenTheDevice() throws IOException {
    Phone phone = new Phone(work, V10);
    Transcript refused =
        phone.run(SET_PERM).exits(6, "set_perm", "2.1 to 4.4").notes("device's release");
    assertEquals(List.of(), refused.pipe());

    phone.with(EntryNames.METADATA, "post-sdk-level=19\n");
    phone.run(SET_PERM).succeeds().notes("Android 4.4", "metadata");

    phone.with(EntryNames.UPDATE_BINARY, binary(UpdaterProfile.stock(V9)));
    phone.run(SET_PERM).exits(6, "not in the package's update-binary").notes("function names");

    phone.using(UpdaterSettings.standard().withBuild(UpdaterBuild.parse("4.1")));
    phone.run(SET_PERM).succeeds().notes("Android 4.1, as asked");
  }

  @Test
  void onlyACustomUpdaterKeepsTheFileFunctions() throws IOException {
    String script = "delete('/tmp/a')";
    Phone phone = new Phone(work, V10);
    phone.run(script).exits(6, "--updater 10-custom");

    phone.with(EntryNames.UPDATE_BINARY, binary(UpdaterProfile.custom(V10)));
    phone.run(script).returns("0").notes("LineageOS or TWRP updater of Android 10");

    phone.with(EntryNames.UPDATE_BINARY, new byte[100_000]);
    phone.run(script).returns("0").assumes("shows no function names");
  }

  @Test
  void aVendorFunctionNeedsTheBinaryOrADeclaration() throws IOException {
    Phone phone =
        new Phone(
            work, TestDevice.request(V9).function("acme.modem", "2").function("acme.fuse", ""));
    phone.run("acme.modem(a)").returns("2").isClean();
    phone.run("acme.fuse();").returns("").warns("declares an empty result");
    phone.run("oppo.verify_trustzone(a)").exits(6, "function.oppo.verify_trustzone = 1");

    phone.with(EntryNames.UPDATE_BINARY, binary(UpdaterProfile.stock(V9), "oppo.verify_trustzone"));
    phone
        .run("oppo.verify_trustzone(a)")
        .returns("1")
        .assumes("function.oppo.verify_trustzone = 1");
    phone.run("acme.modem(a)").exits(6, "not in the package's update-binary");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#!/sbin/sh\n", "\ufeff#!/sbin/sh\r\n", "\n#! /bin/sh\n"})
  void aShellScriptIsNotSimulated(String binary) throws IOException {
    Transcript run = new Phone(work, V9).with(EntryNames.UPDATE_BINARY, binary).run("#MAGISK\n");

    assertInstanceOf(UpdaterExit.NotSimulated.class, run.exit());
  }

  @Test
  void aPackageWithoutAScriptHasStatus4() throws IOException {
    Phone phone = new Phone(work, V9);

    phone.run(phone.zip().without(EntryNames.UPDATER_SCRIPT).bytes()).exits(4, "updater-script");
  }

  @Test
  void aromaHandsOverToTheInstallerBesideIt() throws IOException {
    new Phone(work, V10)
        .with(
            EntryNames.UPDATE_BINARY,
            "\u007fELF\0file_getprop\0is_substring\0android/aroma-config\0")
        .with(EntryNames.UPDATE_BINARY + "-installer", binary(UpdaterProfile.stock(V4_4)))
        .run(SET_PERM)
        .succeeds()
        .assumes("AROMA Installer");
  }
}
