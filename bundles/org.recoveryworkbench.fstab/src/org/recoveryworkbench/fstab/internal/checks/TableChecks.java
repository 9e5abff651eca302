package org.recoveryworkbench.fstab.internal.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.fstab.internal.syntax.Format;
import org.recoveryworkbench.fstab.internal.syntax.Role;
import org.recoveryworkbench.fstab.internal.syntax.Row;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import org.recoveryworkbench.fstab.internal.vocabulary.Term;
import org.recoveryworkbench.fstab.internal.vocabulary.Vocabulary;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

/** Checks the rows against each other: what is there twice, and what is not there. */
final class TableChecks {
  private static final Set<String> LAYERED_TYPES = Set.of("overlay", "none");

  /** Rows that differ in one of these are tried in turn by the main system. */
  private static final List<String> FALLBACK_FLAGS = List.of("avb", "avb_keys", "fileencryption");

  private final Source source;
  private final Audience audience;
  private final Report report;

  TableChecks(Source source, Audience audience, Report report) {
    this.source = source;
    this.audience = audience;
    this.report = report;
  }

  void check(List<Row> rows, boolean fileHasNoRow) {
    if (fileHasNoRow
        && audience.stockRelease().flatMap(Format::readBy).equals(Optional.of(Format.FS_MGR))) {
      report.add(
          FstabCode.SYNTAX,
          Severity.ERROR,
          Span.at(0),
          "The file has no row. Recovery refuses it, and then cannot install anything.",
          List.of());
    }
    Map<String, List<Row>> byMountPoint =
        rows.stream().collect(Collectors.groupingBy(row -> row.textOf(Role.MOUNT_POINT)));
    byMountPoint.values().forEach(this::checkDuplicates);
    audience
        .stockRelease()
        .ifPresent(r -> byMountPoint.values().forEach(same -> checkTypes(same, r)));
    if (!audience.isOverlay()) {
      checkPresence(rows);
    }
  }

  private void checkDuplicates(List<Row> sameMountPoint) {
    Map<List<String>, Volume> variants = new HashMap<>();
    List<Row> rows = sameMountPoint.stream().filter(row -> ownsMountPoint(Volume.of(row))).toList();
    for (Row row : rows) {
      Volume first = Volume.of(rows.get(0));
      Volume volume = Volume.of(row);
      Volume twin = variants.putIfAbsent(variant(volume), volume);
      boolean alternative = row.format() == Format.FS_MGR && volume.device().equals(first.device());
      if (twin != null || (!alternative && volume.line() != first.line())) {
        report.warn(
            FstabCode.DUPLICATE_MOUNT_POINT,
            row.field(Role.MOUNT_POINT).orElseThrow().span(),
            "Line %d already declares %s, and recovery uses only the first row."
                .formatted((twin == null ? first : twin).line(), Report.quote(volume.mountPoint())),
            Fix.replace("Remove this row", source.wholeLine(row.line()), ""));
      }
    }
  }

  private static boolean ownsMountPoint(Volume volume) {
    return !VolumeChecks.NOWHERE.contains(volume.mountPoint())
        && !LAYERED_TYPES.contains(volume.type())
        && !volume.hasFlag("voldmanaged");
  }

  private static List<String> variant(Volume volume) {
    Stream<String> flags = FALLBACK_FLAGS.stream().map(name -> volume.flag(name).orElse("-"));
    return Stream.concat(Stream.of(volume.type()), flags).toList();
  }

  /** A type that the release lacks does no harm beside an alternative that it has. */
  private void checkTypes(List<Row> sameMountPoint, Release release) {
    if (sameMountPoint.stream().anyMatch(row -> typeUnknownTo(release, row).isEmpty())) {
      return;
    }
    Row row = sameMountPoint.get(0);
    Term type = typeUnknownTo(release, row).orElseThrow();
    report.warn(
        FstabCode.TYPE_RELEASE,
        row.field(Role.TYPE).orElseThrow().span(),
        "Stock recovery %s cannot use a volume of type '%s'. It is in %s."
            .formatted(release, type.name(), type.releases()));
  }

  private static Optional<Term> typeUnknownTo(Release release, Row row) {
    return Vocabulary.TYPES.find(row.textOf(Role.TYPE)).filter(type -> !type.isKnownTo(release));
  }

  private void checkPresence(List<Row> rows) {
    VolumeTable table = VolumeTable.of(rows.stream().map(Volume::of).toList());
    boolean canDoWithoutCache =
        table.volumes().stream().anyMatch(v -> v.hasFlag("slotselect") || v.hasFlag("logical"));
    require(
        table,
        rows,
        "/misc",
        "emmc",
        "to read and clear its commands, and to resume an interrupted install");
    if (!audience.isForMainSystem()) {
      require(table, rows, "/data", "ext4", "for a factory reset");
      if (!canDoWithoutCache) {
        require(table, rows, "/cache", "ext4", "for its command file and its logs");
      }
    }
  }

  private void require(
      VolumeTable table, List<Row> rows, String mountPoint, String type, String purpose) {
    if (table.at(mountPoint).isPresent()) {
      return;
    }
    String name = mountPoint.equals("/data") ? "userdata" : mountPoint.substring(1);
    String device = deviceFolder(table) + name;
    String row =
        audience.format() == Format.OLD
            ? String.join(" ", mountPoint, type, device)
            : String.join(" ", device, mountPoint, type, "defaults defaults");
    int end = source.text().length();
    String gap = source.line(source.lineCount()).length() == 0 ? "" : source.lineEnd();
    String message = "There is no row for %s. Recovery needs it %s.".formatted(mountPoint, purpose);
    report.add(
        FstabCode.MISSING_VOLUME,
        audience.isForMainSystem() ? Severity.INFO : Severity.WARNING,
        rows.isEmpty() ? Span.at(0) : rows.get(rows.size() - 1).fields().get(0).span(),
        audience.isForMainSystem()
            ? message + " That matters if this table is also recovery's."
            : message,
        List.of(Fix.insert("Add a row for " + mountPoint, end, gap + row + source.lineEnd())));
  }

  private static String deviceFolder(VolumeTable table) {
    return table.volumes().stream()
        .map(Volume::deviceFolder)
        .filter(folder -> folder.endsWith("/by-name/"))
        .findFirst()
        .orElse("/dev/block/by-name/");
  }
}
