package org.recoveryworkbench.fstab.internal.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.fstab.internal.editing.FstabService;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.testing.Manual;

/** The manual has an example of every code, with what the checks say about it. */
class FstabManualTest {
  private static final String BOOT = "/dev/block/by-name/boot /boot emmc defaults defaults\n";
  private static final String CACHE = "/dev/block/by-name/cache /cache ";

  /** An fstab; the manual prints {@code shown}, which is empty if the mistake cannot be seen. */
  private record Example(Source source, Optional<Release> release, String given, String shown) {
    static Example of(String rows) {
      return new Example(Source.of(rows + "\n"), Optional.empty(), "", rows);
    }

    static Example unseen(Source source, String given) {
      return new Example(source, Optional.empty(), given, "");
    }

    Example on(Release chosen) {
      return new Example(source, Optional.of(chosen), "Android " + chosen + ". " + given, shown);
    }
  }

  @Test
  void eachExampleGivesJustItsFindingAsTheManualShows() throws IOException {
    StringBuilder page = new StringBuilder();
    for (FstabCode code : FstabCode.values()) {
      Example example = exampleOf(code);
      Set<String> off = code == FstabCode.MISSING_VOLUME ? Set.of() : Set.of("missing-volume");
      List<Finding> findings =
          new FstabService("recovery.fstab", example.release(), off).validate(example.source());
      assertEquals(List.of(code.code()), findings.stream().map(Finding::code).toList());
      page.append(
          Manual.section(
              code.code(),
              code.title() + ". " + example.given(),
              example.shown(),
              findings.get(0)));
    }
    Manual.assertCurrent("fstab-checks.md", getClass(), page.toString());
  }

  private static Example exampleOf(FstabCode code) {
    return switch (code) {
      case SYNTAX -> Example.of("/dev/block/by-name/boot /boot emmc defaults");
      case TOO_LARGE ->
          Example.unseen(
              Source.of("#".repeat(VolumeTable.LIMIT_BYTES + 1)),
              "A disk image named `recovery.fstab`, say.");
      case ENCODING ->
          Example.unseen(
              new Source(BOOT, SavedText.Encoding.UTF_8_WITH_BOM), "Saved as \"UTF-8 with BOM\".");
      case LINE_ENDS ->
          Example.unseen(
              Source.of("/boot emmc /dev/block/mmcblk0p5\r\n"),
              "Saved with CRLF, and a row ends with its device.");
      case ODD_CHARACTER ->
          Example.of("/sdcard vfat /dev/block/mmcblk1p1 flags=display=\u201CCard\u201D");
      case UNCLOSED_QUOTE ->
          Example.of("/sdcard vfat /dev/block/mmcblk1p1 flags=display=\"SD card;storage");
      case WRONG_FORMAT -> Example.of("/boot emmc /dev/block/by-name/boot").on(Release.V9);
      case FIELD_ORDER ->
          Example.of("/cache /dev/block/by-name/cache ext4 noatime wait").on(Release.V9);
      case LONG_LINE ->
          Example.unseen(Source.of(BOOT.replace(" ", " ".repeat(60))), "A row padded to 288 bytes.")
              .on(Release.V4_4);
      case TRAILING_COMMENT ->
          Example.of("/boot emmc /dev/block/mmcblk0p5 # kernel").on(Release.V4_1);
      case SURPLUS_FIELD -> Example.of(CACHE + "ext4 noatime wait, check");
      case UNKNOWN_TYPE -> Example.of(CACHE + "etx4 noatime wait");
      case TYPE_RELEASE ->
          Example.of("/dev/block/by-name/system /system erofs ro wait").on(Release.V11);
      case UNKNOWN_FLAG -> Example.of(CACHE + "ext4 noatime wait,formatable");
      case FLAG_SEPARATOR ->
          Example.of("/sdcard vfat /dev/block/mmcblk1p1 flags=storage,removable");
      case MISPLACED_FLAG -> Example.of(CACHE + "ext4 noatime,wait defaults");
      case FLAG_VALUE ->
          Example.of("/dev/block/by-name/userdata /data ext4 noatime encryptable=foter");
      case FLAG_RELEASE -> Example.of(CACHE + "ext4 noatime wait,first_stage_mount").on(Release.V9);
      case FLAG_PREFIX ->
          Example.of(CACHE + "ext4 rootcontext=u:object_r:cache_file:s0 wait").on(Release.V9);
      case MOUNT_POINT -> Example.of("/dev/block/by-name/cache /cache/ ext4 noatime wait");
      case DEVICE_NAME -> Example.of("system /system ext4 ro wait");
      case LOGICAL_DEVICE -> Example.of("/dev/block/by-name/system /system ext4 ro wait,logical");
      case SLOT_SUFFIX -> Example.of("/dev/block/by-name/boot_a /boot emmc defaults slotselect");
      case MISC_TYPE -> Example.of("/dev/block/by-name/misc /misc ext4 defaults defaults");
      case DUPLICATE_MOUNT_POINT ->
          Example.of(BOOT + "/dev/block/by-name/recovery /boot emmc defaults defaults");
      case MISSING_VOLUME ->
          Example.of(
              CACHE + "ext4 noatime wait\n/dev/block/by-name/userdata /data ext4 noatime wait");
    };
  }
}
