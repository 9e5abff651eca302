package org.recoveryworkbench.engine.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.ota.internal.archive.EntryNames;

/** The variants of the checks of single calls, each beside its near miss. */
class CallsTest {
  private static final String ELF = "\u007FELF\0";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "->",
      textBlock =
          """
      ui_prnt(a); umount(a); ui.print(a)                  -> error unknown-function, error unknown-function, error unknown-function
      setprop(a, b); remount(a); apply_patch2(a)          -> warning unknown-function, warning unknown-function, warning unknown-function
      acme.flash(); acme.flash()                          -> warning unknown-function
      abort(a, b)                                         -> warning argument-count
      set_metadata(/tmp/a, uid)                           -> error argument-count
      set_perm(root, 0, 0755, /tmp/a)                     -> error bad-number
      set_metadata(/tmp/a, uid, root)                     -> warning bad-number
      set_metadata(/tmp/a, capabilities, 0xc0)            -> ''
      set_perm(0, 0, 0999, /tmp/a)                        -> error bad-mode
      set_metadata(/tmp/a, mode, 0999)                    -> warning bad-mode
      set_perm(0, 0, 999, /tmp/a)                         -> warning bad-mode
      set_perm(0, 0, 493, /tmp/a); set_perm(0, 0, 420, /tmp/a) -> ''
      set_perm(0, 0, 0777777, /tmp/a)                     -> warning bad-mode
      set_perm(0, 0, 0100644, /tmp/a); set_perm(0, 0, 06755, /tmp/a) -> ''
      sha1_check(read_file(/a)) == abc || abort()         -> warning bad-hash
      sha1_check(read_file(/a)) == SHA || abort()         -> ''
      assert(sha1_check(read_file(/a), abc, SHA))         -> warning bad-hash
      assert(apply_patch_check(EMMC:/dev/a:12:abc))       -> error bad-hash
      assert(apply_patch_check(EMMC:/dev/a:12:SHA))       -> ''
      patch_partition_check(EMMC:/dev/a:0:SHA, EMMC:/dev/a:1:SHA) -> error bad-hash
      ui_print(package_extract_file(a))                   -> error argument-type
      sha1_check(package_extract_file(a))                 -> ''
      mount(ext4, EMMC, /data, /dev/block/a) || abort()   -> error argument-order
      package_extract_file(a); b                          -> warning no-effect
      getprop(a) == b; || abort()                         -> ''
      assert(ui_print(a); getprop(a) == b)                -> ''
      run_program(a) == 0; b                              -> ''
      ui_print(IF) ui_print(a)                            -> error syntax
      """)
  void judgesACall(String script, String expected) throws IOException {
    String text = script.replace("SHA", "a".repeat(40));

    assertEquals(expected, Scene.summary(new Scene(folder).check(text)));
  }

  @ParameterizedTest
  @CsvSource({"V10, 6", "V11, 1"})
  void namesTheStatusOfTheRelease(Release release, int status) throws IOException {
    Finding finding = new Scene(folder).release(release).check("delete(/tmp/a)").get(0);

    assertTrue(finding.message().contains("(status " + status + ")"), finding.message());
  }

  @Test
  void thePackagesOwnBinaryDecides() throws IOException {
    Scene scene =
        new Scene(folder).entry(EntryNames.UPDATE_BINARY, ELF + "ui_print\0set_perm\0acme.flash\0");

    assertEquals("", Scene.summary(scene.check("acme.flash(); set_perm(0, 0, 0, /tmp/a)")));
    assertEquals(
        "error unknown-function, error unavailable-function",
        Scene.summary(scene.check("acme.other(); set_metadata(/tmp/a)")));
  }

  @Test
  void behindAromaItsInstallerDecides() throws IOException {
    String aroma = ELF + "file_getprop\0is_substring\0META-INF/com/google/android/aroma-config\0";
    Scene scene = new Scene(folder).entry(EntryNames.UPDATE_BINARY, aroma);
    String script = "set_perm(0, 0, 0, /tmp/a); set_metadata(/tmp/a)";
    assertEquals("", Scene.summary(scene.check(script)));

    scene.entry(EntryNames.UPDATE_BINARY + "-installer", ELF + "ui_print\0set_perm\0");

    assertEquals("error unavailable-function", Scene.summary(scene.check(script)));
  }
}
