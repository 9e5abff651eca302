package org.recoveryworkbench.engine.internal.updater;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.recoveryworkbench.core.internal.Release.V7_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.testing.HostTool;
import org.recoveryworkbench.testing.TestDevice;

/** The models behind {@code run_program}. */
class ProgramsTest {
  @TempDir Path work;

  private Phone phone;

  @BeforeEach
  void createPhone() throws IOException {
    phone =
        new Phone(work, TestDevice.request(V7_1).program("/sbin/check", 3).program("/sbin/rm", 0));
  }

  /** Turns lines of words into calls of busybox. */
  private static String busybox(String... lines) {
    return Stream.of(lines)
        .map(line -> "run_program('/sbin/busybox', '" + line.replace(" ", "', '") + "')")
        .collect(joining(";\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run_program('/sbin/busybox', mount, '/system')",
        "run_program('/sbin/mount', '-t', auto, '~/system', '/system')",
        "run_program('/sbin/toybox', mount, '~/system')",
        "run_program('/sbin/sh', '-c', 'busybox mount -o rw /system/')",
        "run_program('/sbin/mount', '-r', '/system'); run_program('/sbin/mount', '-o', 'remount,rw', '/system')"
      })
  void aProgramMountsForTheScript(String mount) throws IOException {
    phone.with("a", "x");

    phone
        .run(mount + "; package_extract_file(a, '/system/a');" + busybox("umount /system"))
        .returns("0")
        .isClean();

    assertEquals("x", phone.device().text("/system/a"));
  }

  @Test
  void aFailureIsAWaitStatusAndAWarningWithItsLine() throws IOException {
    phone
        .run(busybox("umount /data", "mount /sistem"))
        .returns("65280")
        .warns("nothing is mounted there)., line=1", "Did you mean '/system'?, line=2");
  }

  @Test
  void aFailureThatIsTakenForTrueWarns() throws IOException {
    phone.run("assert(run_program('/sbin/false'))").succeeds().warns("\"256\" counts as true");
    phone.run("run_program('/sbin/false') == 0 || a").returns("a").isClean();
    phone.run("assert(run_program('/sbin/false') == 0)").aborts("exited with code 1");
  }

  @Test
  void aDeclarationComesBeforeAModel() throws IOException {
    phone
        .run("run_program('/sbin/check') + ',' + run_program('/sbin/rm', '/none')")
        .returns("768,0")
        .isClean();
  }

  @Test
  void whatHasNoModelIsAnAssumptionAndChangesNothing() throws IOException {
    Path onHost = work.resolve("on-host");
    phone.with("a.sh", "#!/bin/sh\ntouch " + onHost + "\n").device().put("/cache/a", "");

    phone
        .run(
            "package_extract_file('a.sh', '/tmp/a.sh'); set_metadata('/tmp/a.sh', mode, 0755);"
                + "run_program('/tmp/a.sh') + run_program('/sbin/sh', '-c', 'rm /cache/*') + "
                + busybox("rm -i /cache/a"))
        .returns("000")
        .assumes("program./tmp/a.sh = 0", "no model of a shell", "no model of the option -i");

    assertFalse(Files.exists(onHost));
    assertTrue(phone.device().exists("/cache/a"));
  }

  @Test
  void aMissingFileMayBeTheWorkOfWhatWasNotSimulated() throws IOException {
    phone
        .run("run_program('/sbin/configure');\nfile_getprop('/tmp/config', a)")
        .aborts("The program on line 1 was not run");
    phone.run("file_getprop('/proc/cmdline', a)").aborts("not simulated");
    phone
        .run(busybox("dd if=/dev/zero of=/proc/driver/flag count=1"))
        .returns("0")
        .assumes("the kernel's files");
  }

  @Test
  void aProgramThatAPhoneCouldNotStartWarns() throws IOException {
    String extract = "package_extract_file(a, '/tmp/a');";
    phone.with("a", "#!/sbin/sh\r\n");

    phone.run("run_program('/tmp/a')").warns("nothing has put it there");
    phone.run(extract + "run_program('/tmp/a')").warns("not executable");
    phone
        .run(extract + busybox("chmod +x /tmp/a") + "; run_program('/tmp/a')")
        .warns("carriage return");
    phone.run("run_program('/sbin/busybox mount /system')").warns("a string of their own");
  }

  @Test
  void theFileToolsChangeFiles() throws IOException {
    phone.device().put("/cache/d/a", "x").put("/system/old/a", "");

    phone
        .run(
            busybox(
                "mount /system",
                "mkdir -p /system/x/y/",
                "chown system:2000 /cache/d/a",
                "chmod 4750 /cache/d/a",
                "ln -s a /cache/d/link",
                "cp -a /cache/d /system/x",
                "cp /cache/d/link /system/plain",
                "mv /cache/d /system/moved",
                "touch /system/new",
                "rm -rf /system/old /system/none"))
        .isClean();

    assertEquals("0755 0:0", phone.facts("/system/x/y"));
    assertEquals("04750 1000:2000", phone.facts("/system/x/d/a"));
    assertEquals("0777 0:0 -> a", phone.facts("/system/x/d/link"));
    assertEquals("0750 0:0", phone.facts("/system/plain"));
    assertEquals("x", phone.device().text("/system/moved/a"));
    assertEquals("", phone.device().text("/system/new"));
    assertFalse(phone.device().exists("/cache/d") || phone.device().exists("/system/old"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rm /system/a | /system is not mounted",
        "rm /cache | Is a directory",
        "mkdir /tmp/a/b | No such file",
        "cp /tmp /cache | needs the option -r",
        "cp -r /tmp /tmp/in | into itself",
        "cp /none /tmp | /none",
        "chmod 999 /tmp | not a mode",
        "chmod 755 | needs 2 operands",
        "mount -t | needs a value",
        "dd if=/none of=/tmp/a | /none",
        "dd if=/dev/zero of=/tmp/a bs=0 | bs cannot be 0",
        "dd if=/dev/zero of=/tmp/a bs=999999999999G | too large",
        "mke2fs ~/cache | is mounted",
        "resize2fs ~/boot | holds no ext2",
        "resize2fs ~/system 1G | system"
      })
  void aToolFailsWithItsReason(String line, String reason) throws IOException {
    phone.run(busybox(line)).returns("256").warns(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0640", "u+x,go-r", "a=rX", "+w", "g+s,o=", "=x", "+t"})
  void chmodAgreesWithTheHosts(String mode) throws Exception {
    Path file = Files.createFile(work.resolve("file"));
    String script = "umask 022; chmod 654 $0; chmod $1 $0 2>/dev/null; stat -c 0%03a $0";
    String expected = HostTool.named("sh").check("-c", script, file, mode).strip();

    phone.run(busybox("touch /cache/a", "chmod 654 /cache/a", "chmod -R " + mode + " /cache/a"));

    assertEquals(expected + " 0:0", phone.facts("/cache/a"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bs=4k",
        "bs=2 skip=1 count=2",
        "bs=3 seek=1",
        "bs=1 seek=2 count=1 conv=notrunc",
        "bs=4 conv=sync",
        "seek=1"
      })
  void ddAgreesWithTheHosts(String operands) throws Exception {
    Path in = Files.writeString(work.resolve("in"), "abcdefg");
    Path out = Files.writeString(work.resolve("out"), "0123456789ABCDEF");
    phone
        .device()
        .put("/cache/in", Files.readAllBytes(in))
        .put("/cache/out", Files.readAllBytes(out));
    HostTool.named("dd").check((Object[]) ("if=" + in + " of=" + out + " " + operands).split(" "));

    phone.run(busybox("dd if=/cache/in of=/cache/out " + operands)).isClean();

    assertArrayEquals(Files.readAllBytes(out), phone.device().read("/cache/out"));
  }

  @Test
  void ddCopiesAndWipesPartitions() throws IOException {
    phone.device().writePartition("boot", 0, "ANDROID!".getBytes(UTF_8));

    phone.run(busybox("dd if=~/boot of=~/recovery")).isClean();
    phone.run(busybox("dd if=/dev/zero of=~/boot")).returns("256").warns("without a boot image");

    assertEquals("ANDROID!", phone.start("recovery", 8));
    assertArrayEquals(new byte[1 << 20], phone.device().partition("boot"));
  }

  @Test
  void theExt4ToolsLeaveWhatE2fsprogsExpect() throws Exception {
    phone
        .run(
            busybox(
                    "mke2fs -F -t ext4 -b 4096 -L first ~/userdata 2048",
                    "e2fsck -fy ~/userdata",
                    "resize2fs ~/userdata")
                + "; tune2fs('-L', second, '-C', 7, '~/userdata')")
        .returns("t")
        .isClean();

    Path image = Files.write(work.resolve("data.img"), phone.device().partition("userdata"));
    Images.assertCleanExt4(image);
    String stats = Images.debugfs(image, "stats").replaceAll(" +", " ");
    for (String line : List.of("volume name: second", "Block count: 4096", "Mount count: 7")) {
      assertTrue(stats.contains(line + "\n"), stats);
    }
  }

  @Test
  void e2fsckTellsDamageFromNoFileSystem() throws IOException {
    phone.device().writePartition("system", 4096, Images.randomBytes(1, 4096));

    phone.run(busybox("e2fsck -n ~/system")).returns("1024");
    phone.run(busybox("e2fsck -n ~/boot")).returns("2048");
  }

  @Test
  void theTune2fsFunctionAborts() throws IOException {
    phone.run("tune2fs('-L', a, '~/boot')").aborts("tune2fs() returned error code 1");
    phone.run("tune2fs('-O', has_journal, '~/system')").returns("t").assumes("the option -O");
  }
}
