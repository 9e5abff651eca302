package org.recoveryworkbench.fstab.internal.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.fstab.internal.editing.FstabService;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.TextEdit;
import org.recoveryworkbench.testing.Reference;

/** In the tables, the reader is a release or "twrp", and '~' ends a line. */
class FstabChecksTest {
  private static final Set<String> FRAGMENT = Set.of("missing-volume");

  /** The mended text is the near miss of its mistake. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      11 | /dev/a /boot emmc defaults | error syntax | /dev/a /boot emmc defaults | /dev/a /boot emmc defaults defaults
         | /dev/a /boot emmc | error syntax | /dev/a /boot emmc | /dev/a /boot emmc defaults defaults
         | /dev/a /x ext4 wait,check | error syntax | /dev/a /x ext4 wait,check | /dev/a /x ext4 defaults wait,check
      9 | /a ext4 /dev/a length=-1~/b emmc /dev/b | error wrong-format | /a ext4 /dev/a length=-1 | /dev/a /a ext4 defaults length=-1~/dev/b /b emmc defaults defaults
      4.1 | /dev/a /a ext4 ro wait | error wrong-format | /dev/a /a ext4 ro wait | /a ext4 /dev/a
         | /dev/a /a ext4 ro wait~/b emmc /dev/b | warning wrong-format | /b emmc /dev/b | /dev/a /a ext4 ro wait~/dev/b /b emmc defaults defaults
      twrp | /dev/a /boot emmc ro | warning syntax | /dev/a /boot emmc ro | /dev/a /boot emmc ro defaults
      11 | /dev/a /boot emmc ro # kernel | warning syntax | /dev/a /boot emmc ro | /dev/a /boot emmc ro defaults # kernel
      11 | /dev/a /boot emmc #kernel | error syntax | /dev/a /boot emmc | /dev/a /boot emmc defaults defaults #kernel
      9 | /a /dev/block/a ext4 ro wait | warning field-order | /a /dev/block/a ext4 | /dev/block/a /a ext4 ro wait
      9 | /dev/block/a ext4 /a ro wait | warning field-order | /dev/block/a ext4 /a | /dev/block/a /a ext4 ro wait
      twrp | emmc /a /dev/block/a~/b emmc /dev/b | warning field-order | emmc /a /dev/block/a | /a emmc /dev/block/a~/b emmc /dev/b
      | /dev/a /a ext4 ro wait;check | warning flag-separator | wait;check | /dev/a /a ext4 ro wait,check
      twrp | /a ext4 /dev/a flags=display="a,b",storage;fsflags=ro,defaults | warning flag-separator | display="a,b",storage | /a ext4 /dev/a flags=display="a,b";storage;fsflags=ro,defaults
      twrp | /boot emmc /dev/a # kernel | warning trailing-comment | # kernel | # kernel~/boot emmc /dev/a
      2.3 | /boot emmc /dev/a # kernel | error trailing-comment | # kernel | # kernel~/boot emmc /dev/a
         | /dev/a /a ext4 ro wait, check | warning surplus-field | check | /dev/a /a ext4 ro wait,check
         | /dev/a /a ext4 ro, nodev wait | warning surplus-field | wait | /dev/a /a ext4 ro,nodev wait
         | /dev/a /a ext4 ro wait 0 | warning surplus-field | 0 | /dev/a /a ext4 ro wait
         | /dev/a /a etx4 ro wait | warning unknown-type | etx4 | /dev/a /a ext4 ro wait
         | /a EMMC /dev/a | warning unknown-type | EMMC | /a emmc /dev/a
      11 | system /system ext4 ro wait,logicl | warning unknown-flag | logicl | system /system ext4 ro wait,logical
         | /dev/a /a ext4 noatim wait | warning unknown-flag | noatim | /dev/a /a ext4 noatime wait
         | /a ext4 /dev/a lenght=1 | warning unknown-flag | lenght | /a ext4 /dev/a length=1
      4.1 | /a ext4 /dev/a length=1,x | error unknown-flag | x | /a ext4 /dev/a length=1
      twrp | /a ext4 /dev/a flags=backup;dispaly="a b" | warning unknown-flag | dispaly | /a ext4 /dev/a flags=backup;display="a b"
         | /dev/a /a ext4 ro,wait defaults | warning misplaced-flag | wait | /dev/a /a ext4 ro wait
         | /dev/a /a ext4 nodev ro | warning misplaced-flag | ro | /dev/a /a ext4 nodev,ro defaults
      twrp | /a ext4 /dev/a storage;backup=1 | warning misplaced-flag | storage;backup=1 | /a ext4 /dev/a flags=storage;backup=1
      twrp | /a ext4 /dev/a flags=storage; backup | warning misplaced-flag | backup | /a ext4 /dev/a flags=storage;backup
         | /dev/a /a ext4 ro encryptable=foter | warning flag-value | encryptable=foter | /dev/a /a ext4 ro encryptable=footer
         | /dev/a /a ext4 ro wait=1 | warning flag-value | wait=1 | /dev/a /a ext4 ro wait
      6 | /dev/a /a ext4 ro slotselect,wait | warning flag-release | slotselect | /dev/a /a ext4 ro wait
         | /dev/a /a/ ext4 ro wait | warning mount-point | /a/ | /dev/a /a ext4 ro wait
         | boot emmc /dev/a | warning mount-point | boot | /boot emmc /dev/a
      10 | system /a ext4 ro wait | warning device-name | system | system /a ext4 ro wait,logical
         | /a ext4 dev/block/a | warning device-name | dev/block/a | /a ext4 /dev/block/a
         | /a ext4 cache | warning device-name | cache | /a ext4 /dev/block/by-name/cache
         | /dev/block/odm /a ext4 ro logical | warning logical-device | /dev/block/odm | odm /a ext4 ro logical
         | /dev/boot_a /a emmc ro slotselect | warning slot-suffix | _a | /dev/boot /a emmc ro slotselect
         | /dev/a /misc ext4 ro wait | warning misc-type | ext4 | /dev/a /misc emmc ro wait
         | /dev/a /a ext4 ro wait~/dev/a /a ext4 rw wait | warning duplicate-mount-point | /a | /dev/a /a ext4 ro wait~
         | /dev/a /a ext4 ro wait~/dev/b /a f2fs ro wait | warning duplicate-mount-point | /a | /dev/a /a ext4 ro wait~
      twrp | /a ext4 /dev/a flags=display="SD card;storage | warning unclosed-quote | "SD card;storage | /a ext4 /dev/a flags=display="SD card";storage
      twrp | /a ext4 /dev/a flags=display=\u201CSD\u201D | warning odd-character | \u201C | /a ext4 /dev/a flags=display="SD"
      """)
  void aMistakeIsMarkedAndMended(
      String reader, String text, String what, String marked, String mended) {
    Source source = Source.of(text.replace('~', '\n'));
    Finding finding =
        validate(reader, source).stream()
            .filter(f -> what.equals(f.severity() + " " + f.code()))
            .findFirst()
            .orElseThrow(() -> new AssertionError(validate(reader, source)));

    assertEquals(marked, source.text(finding.span()));
    assertEquals(mended.replace('~', '\n'), fixed(source, finding));
    assertEquals(List.of(), validate(reader, Source.of(fixed(source, finding))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      twrp | /boot emmc | error syntax | /boot emmc /dev/a
      11 | /dev/a /a ext4 ro wait~system | error syntax | /dev/a /a ext4 ro wait # system
         | /dev/a /a ext4 ro length=16k | warning flag-value | /dev/a /a ext4 ro length=-16384
         | /dev/a /a ext4 ro eraseblk=5000 | warning flag-value | /dev/a /a ext4 ro eraseblk=8192
         | /dev/a /a ext4 ro encryptable | warning flag-value | /dev/a /a ext4 ro fileencryption
         | */mmc auto auto ro voldmanaged=sd | warning flag-value | */mmc auto auto ro voldmanaged=sd:1
         | zram none swap defaults zramsize=1G | warning flag-value | zram none swap defaults zramsize=50%
      9 | /dev/a /a ext4 rootcontext=x wait | warning flag-prefix | /dev/a /a ext4 context=x,nodiscard wait
      8.0 | /cache yaffs2 cache | error wrong-format | cache /cache ext4 ro voldmanaged=a:1
      8.0 | cache /cache yaffs2 ro wait | warning type-release | /dev/a /a erofs ro wait~/dev/a /a ext4 ro wait
      11 | /dev/a /a ext4 ro fscompress | warning flag-release | /dev/a /a ext4 ro metadata_csum,resize
      9 | /a ext4 /dev/a flags=backup | warning wrong-format | /dev/a /a ext4 ro wait
         | /dev/a /a ext4 ro wait,backup | warning unknown-flag | /dev/a /a ext4 ro backup~/b ext4 /dev/b NULL flags=backup
      """)
  void aMistakeIsFoundAndItsNearMissIsNot(
      String reader, String text, String what, String nearMiss) {
    assertEquals(what, summary(validate(reader, Source.of(text.replace('~', '\n')))).get(0));
    assertEquals(List.of(), validate(reader, Source.of(nearMiss.replace('~', '\n'))));
  }

  @Test
  void aCarriageReturnIsAnErrorOnlyWhereItBreaksAVolume() {
    Source logical = Source.of("# a\r\nsystem /system ext4 ro wait,logical\r\n");

    assertEquals(List.of("error line-ends"), summary(validate("11", logical)));
    assertEquals(List.of("warning line-ends"), summary(validate(null, logical)));
    assertEquals(
        List.of("error line-ends"), summary(validate(null, Source.of("/a emmc /dev/a\r\n"))));
    assertEquals(List.of("error line-ends"), summary(validate(null, Source.of("# a\r# b"))));
    assertEquals(List.of(), validate("11", Source.of("# a\r\n/dev/a /a ext4 ro wait\n")));
    assertEquals(
        "# a\nsystem /system ext4 ro wait,logical\n",
        fixed(logical, validate("11", logical).get(0)));
  }

  @Test
  void aByteOrderMarkIsMendedBySavingAgain() {
    List<Finding> findings =
        validate(null, new Source("/a emmc /dev/a", SavedText.Encoding.UTF_8_WITH_BOM));

    assertEquals(List.of("error encoding"), summary(findings));
    assertInstanceOf(Fix.SaveAsUtf8.class, findings.get(0).fixes().get(0));
  }

  @Test
  void onlyAndroid44DropsALongLine() {
    Source source = Source.of("/dev/a" + " ".repeat(240) + "/a ext4 ro wait");

    assertEquals(List.of("error long-line"), summary(validate("4.4", source)));
    assertEquals(List.of(), validate("5.0", source));
  }

  @Test
  void fsMgrRefusesAFileWithoutRows() {
    assertEquals(List.of("error syntax"), summary(validate("4.4", Source.of("# a\n"))));
    assertEquals(List.of(), validate("4.1", Source.of("# a\n")));
  }

  @Test
  void android21ReadsNoFstab() {
    assertEquals(List.of("info wrong-format"), summary(validate("2.1", Source.of("/a mtd a"))));
    assertEquals(List.of(), validate("2.3", Source.of("/a mtd a")));
  }

  @Test
  void aHugeFileIsRefused() {
    assertEquals(
        List.of("error too-large"), summary(validate(null, Source.of("#".repeat((1 << 20) + 1)))));
    assertEquals(List.of(), validate(null, Source.of("#".repeat(1 << 20))));
  }

  @Test
  void missingVolumesAreAddedBesideTheOthers() {
    String rows = "/dev/x/by-name/c /cache ext4 ro wait\n/dev/d /data ext4 ro wait";
    List<Finding> findings = FstabChecks.run(Source.of(rows), "recovery.fstab", Optional.empty());
    String mended = fixed(Source.of(rows), findings.get(0));

    assertEquals(List.of("warning missing-volume"), summary(findings));
    assertEquals(rows + "\n/dev/x/by-name/misc /misc emmc defaults defaults\n", mended);
    assertEquals(List.of(), FstabChecks.run(Source.of(mended), "recovery.fstab", Optional.empty()));
  }

  @Test
  void notEveryTableNeedsEveryVolume() {
    Source slotted = Source.of("/dev/m /misc emmc ro wait\n/dev/d /data ext4 ro slotselect");

    assertEquals(List.of(), FstabChecks.run(slotted, "recovery.fstab", Optional.empty()));
    assertEquals(List.of(), FstabChecks.run(Source.of(""), "twrp.flags", Optional.empty()));
    assertEquals(
        List.of("info missing-volume"),
        summary(FstabChecks.run(Source.of(""), "fstab.qcom", Optional.empty())));
  }

  @Test
  void realFilesHaveNoError() throws IOException {
    List<String> errors = new ArrayList<>();
    try (Stream<Path> files = Files.list(Reference.corpus().resolve("fstab"))) {
      List<Path> fstabs = files.filter(file -> !file.toString().endsWith(".tsv")).toList();
      assertTrue(fstabs.size() >= 20);
      for (Path file : fstabs) {
        Source source = Source.of(SavedText.decode(Files.readAllBytes(file)));
        FstabChecks.run(source, file.getFileName().toString(), Optional.empty()).stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .forEach(finding -> errors.add(file.getFileName() + ": " + finding));
      }
    }
    assertEquals(List.of(), errors);
  }

  private static List<Finding> validate(String reader, Source source) {
    Optional<Release> release =
        Stream.of(Release.values()).filter(r -> r.toString().equals(reader)).findFirst();
    String name = "twrp".equals(reader) ? "twrp.fstab" : "recovery.fstab";
    return new FstabService(name, release, FRAGMENT).validate(source);
  }

  private static List<String> summary(List<Finding> findings) {
    return findings.stream().map(finding -> finding.severity() + " " + finding.code()).toList();
  }

  private static String fixed(Source source, Finding finding) {
    return TextEdit.apply(source.text(), ((Fix.Edit) finding.fixes().get(0)).edits());
  }
}
