package org.recoveryworkbench.engine.internal.updater;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.recoveryworkbench.core.internal.Release.V10;
import static org.recoveryworkbench.core.internal.Release.V11;
import static org.recoveryworkbench.core.internal.Release.V2_1;
import static org.recoveryworkbench.core.internal.Release.V2_3;
import static org.recoveryworkbench.core.internal.Release.V7_1;
import static org.recoveryworkbench.core.internal.Release.V8_0;
import static org.recoveryworkbench.core.internal.Release.V8_1;
import static org.recoveryworkbench.core.internal.Release.V9;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.edify.internal.eval.CoreFunctions;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterExit;
import org.recoveryworkbench.testing.TestDevice;

/** The effect and the failure of each function that talks to recovery, and how a script ends. */
class RecoveryFunctionsTest {
  @TempDir Path work;

  @Test
  void everyFunctionOfAReleaseIsBuiltInAndCountsItsArguments() throws IOException {
    Set<String> language = CoreFunctions.table(text -> {}).keySet();
    for (Release release : List.of(V2_1, V2_3, V7_1, V10)) {
      Phone phone = new Phone(work, release);
      for (String name : UpdaterProfile.stock(release).functions()) {
        FunctionSpec function = Catalogue.find(name).orElseThrow();
        if (!language.contains(name) && !function.accepts(release, 0)) {
          phone.run("assert(" + name + "())").aborts(name);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "V6   | ui_print ab,ui_print c,ui_print",
        "V7_1 | ui_print ab,ui_print,ui_print c,ui_print",
        "V9   | ui_print ab,ui_print c"
      })
  void uiPrintSendsEachLine(Release release, String commands) throws IOException {
    List<String> pipe = new Phone(work, release).run("ui_print(a, 'b\\n\\nc'); x").pipe();

    assertEquals(List.of(commands.split(",")), pipe.subList(0, pipe.size() - 1));
  }

  @Test
  void uiPrintTakesNoBlob() throws IOException {
    new Phone(work, V9)
        .with("a", "")
        .run("ui_print(package_extract_file(a))")
        .aborts("expecting string, got value type 2");
  }

  @Test
  void progressIsSentWithSixDecimals() throws IOException {
    new Phone(work, V9)
        .run("show_progress(0.5, 10) + set_progress(1)")
        .returns("0.51")
        .sends("progress 0.500000 10", "set_progress 1.000000");
  }

  @Test
  void aMalformedProgressAbortsFromAndroid8() throws IOException {
    new Phone(work, V7_1).run("set_progress('0,5')").sends("set_progress 0.000000");
    Phone phone = new Phone(work, V8_0);
    phone.run("set_progress('0,5')").aborts("failed to parse double in 0,5");
    phone.run("show_progress(1, 0.5)").aborts("failed to parse int in 0.5");
  }

  @Test
  void getpropSeesRecoverysProperties() throws IOException {
    new Phone(work, V9).run("getprop(ro.product.device) + getprop(ro.unset)").returns("demo");
  }

  @Test
  void anAbortShowsWhatWasComparedAndWhereItCameFrom() throws IOException {
    Phone phone = new Phone(work, V9);

    phone
        .run("getprop(ro.product.device) == alpha || abort('E3004: other device');")
        .aborts("E3004", "getprop(ro.product.device)", "\"demo\"", "alpha")
        .sends("ui_print E3004: other device", "log error: 3004");
    phone.run("assert(getprop(ro.unset) == a)").aborts("assert failed", "\"\"");
    phone.run("less_than_int(5, getprop(ro.unset))").aborts("failed to parse int in", "ro.unset");
  }

  @Test
  void fromAndroid9AnAbortAddsToTheMessageOfASoftFailure() throws IOException {
    String script = "range_sha1('~/no', '2,0,1') || abort('E1: own')";
    String failure = "ui_print open \"/dev/block/by-name/no\" failed: No such file or directory";

    assertEquals(
        List.of(failure, "ui_print E1: own", "log error: 1", "log cause: 102"),
        new Phone(work, V9).run(script).pipe());
    assertFalse(new Phone(work, V8_1).run(script).pipe().contains(failure));
  }

  @Test
  void requestsGoToThePipe() throws IOException {
    new Phone(work, V9)
        .run("wipe_cache() + enable_reboot()")
        .returns("tt")
        .sends("wipe_cache", "enable_reboot");
    Phone old = new Phone(work, V2_1);
    old.run("write_firmware_image('PACKAGE:radio.img', radio)")
        .sends("firmware radio PACKAGE:radio.img");
    old.run("write_firmware_image('', radio)").aborts("can't be empty");
  }

  @Test
  void addSlotSuffixAddsThatOfTheRunningSlot() throws IOException {
    new Phone(work, TestDevice.request(V11).property("ro.boot.slot_suffix", "_b"))
        .run("add_slot_suffix(boot)")
        .returns("boot_b");
  }

  @Test
  void theStageOutlastsRebootNow() throws IOException {
    Phone phone = new Phone(work, V9);
    phone.device().writePartition("misc", 0, "boot-recovery".getBytes(UTF_8));

    Transcript first =
        phone.run("set_stage('~/misc', '2/3'); reboot_now('~/misc', recovery); abort()");

    assertEquals(new UpdaterExit.Rebooted("recovery"), first.exit());
    assertEquals("\0", phone.start("misc", 1));
    phone.run("get_stage('~/misc')").returns("2/3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"get_stage('~/no')", "set_stage('~/no', 1)", "reboot_now('~/no', '')"})
  void aMissingMiscIsSoftFromAndroid8(String call) throws IOException {
    new Phone(work, V9).run(call).returns("").warns("no block device");
    new Phone(work, V7_1).run(call).isKilled("no block device");
  }

  @Test
  void android11HasOneStatusForEveryFailure() throws IOException {
    Phone phone = new Phone(work, V11);

    phone.run("abort(a)").exits(1);
    phone.run("a b").exits(1, "nothing ran");
  }

  @Test
  void aScriptThatDoesNotParseIsExplained() throws IOException {
    Phone phone = new Phone(work, V9);

    phone.run("ui_print(a);\r\n").exits(6, "CRLF").logs("line 1 col 13", "1 parse errors");
    phone.run("ui_print(a)\nui_print(b);\n").exits(6, "';'");
  }
}
