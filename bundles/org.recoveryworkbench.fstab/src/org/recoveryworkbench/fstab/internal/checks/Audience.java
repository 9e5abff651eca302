package org.recoveryworkbench.fstab.internal.checks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.fstab.internal.syntax.Format;
import org.recoveryworkbench.fstab.internal.syntax.Role;
import org.recoveryworkbench.fstab.internal.syntax.Row;

/**
 * Who reads an fstab, as far as its name, its rows and the project tell. The same row is right for
 * one reader and fatal for another.
 *
 * @param format the format that the release reads, else that of most rows
 * @param isTwrp whether the name or a {@code flags=} field shows that the file is for TWRP
 */
public record Audience(String fileName, Optional<Release> release, Format format, boolean isTwrp) {

  public static Audience of(String fileName, Optional<Release> release, List<Row> rows) {
    String name = fileName.toLowerCase(Locale.ROOT);
    boolean twrp =
        name.contains("twrp")
            || rows.stream().anyMatch(row -> row.field(Role.TWRP_FLAGS).isPresent());
    List<Row> volumes = rows.stream().filter(Row::isVolume).toList();
    long old = volumes.stream().filter(row -> row.format() == Format.OLD).count();
    boolean mostlyOld = volumes.isEmpty() ? twrp : 2 * old > volumes.size();
    Format usual = mostlyOld ? Format.OLD : Format.FS_MGR;
    Format format = twrp ? usual : release.flatMap(Format::readBy).orElse(usual);
    return new Audience(name, release, format, twrp);
  }

  /** Returns the release whose stock recovery reads the file; only its rules make errors. */
  public Optional<Release> stockRelease() {
    return release.filter(known -> !isTwrp && Format.readBy(known).isPresent());
  }

  /** Returns the format of a row, also of one that is still too short to show it. */
  public Format formatOf(Row row) {
    return row.isVolume() || row.format() == Format.FS_MGR ? row.format() : format;
  }

  /** Tells whether the file only adds to another one, and so need not be complete. */
  boolean isOverlay() {
    return fileName.endsWith(".flags");
  }

  /** Tells whether the name is that of the main system's table, such as {@code fstab.qcom}. */
  boolean isForMainSystem() {
    return fileName.contains("fstab.") && !fileName.contains("recovery") && !isTwrp;
  }
}
