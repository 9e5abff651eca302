package org.recoveryworkbench.fstab.internal.editing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.fstab.internal.checks.Audience;
import org.recoveryworkbench.fstab.internal.syntax.Field;
import org.recoveryworkbench.fstab.internal.syntax.Flag;
import org.recoveryworkbench.fstab.internal.syntax.Format;
import org.recoveryworkbench.fstab.internal.syntax.Role;
import org.recoveryworkbench.fstab.internal.syntax.Row;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.fstab.internal.vocabulary.Term;
import org.recoveryworkbench.fstab.internal.vocabulary.Vocabulary;
import org.recoveryworkbench.language.internal.Completion;
import org.recoveryworkbench.language.internal.Help;
import org.recoveryworkbench.language.internal.Kind;
import org.recoveryworkbench.language.internal.Snippet;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

/** Proposes what can stand at the caret: words of the vocabulary, devices and whole rows. */
final class Proposals {
  private static final List<String> PARTITIONS =
      List.of("system", "userdata", "cache", "misc", "boot", "recovery", "vendor", "metadata");

  private static final List<Template> TEMPLATES =
      List.of(
          new Template(
              "volume",
              "a file system",
              Format.FS_MGR,
              "/dev/block/by-name/${cache} /${cache} ${ext4} ${noatime,nosuid,nodev} ${wait,check}"),
          new Template(
              "raw",
              "an image, such as boot",
              Format.FS_MGR,
              "/dev/block/by-name/${boot} /${boot} emmc defaults defaults"),
          new Template(
              "slotted",
              "a partition of an A/B device",
              Format.FS_MGR,
              "/dev/block/by-name/${vendor} /${vendor} ${ext4} ro wait,slotselect"),
          new Template(
              "logical",
              "a partition inside super",
              Format.FS_MGR,
              "${product} /${product} ${ext4} ro wait,logical,first_stage_mount"),
          new Template(
              "volume",
              "a file system",
              Format.OLD,
              "/${cache} ${ext4} /dev/block/by-name/${cache}"),
          new Template(
              "raw",
              "an image, such as boot",
              Format.OLD,
              "/${boot} emmc /dev/block/by-name/${boot}"),
          new Template(
              "removable",
              "an SD card for TWRP",
              Format.OLD,
              "/${external_sd} vfat /dev/block/${mmcblk1p1} flags=display=\"${SD card}\";storage;removable"));

  private record Template(String name, String detail, Format format, String pattern) {}

  private final Source source;
  private final int caret;
  private final List<Row> rows;
  private final Audience audience;
  private final List<Completion> proposals = new ArrayList<>();

  Proposals(Source source, int caret, List<Row> rows, Audience audience) {
    this.source = source;
    this.caret = caret;
    this.rows = rows;
    this.audience = audience;
  }

  List<Completion> compute() {
    int line = source.lineOf(caret);
    Optional<Row> row = rows.stream().filter(candidate -> candidate.line() == line).findFirst();
    String before = source.text(new Span(source.line(line).start(), caret));
    if (before.matches("(?s)(.*[ \t])?#.*")) {
      return List.of();
    }
    List<Field> fields = row.map(Row::fields).orElse(List.of());
    int index = (int) fields.stream().filter(field -> field.end() < caret).count();
    Field field = fieldAt(fields, index, row.map(audience::formatOf).orElse(audience.format()));
    switch (field.role()) {
      case DEVICE, SECOND_DEVICE -> addDevices(field);
      case MOUNT_POINT, TYPE -> addTerms(field, field.offset());
      default -> addFlags(field);
    }
    if (index == 0 && fields.size() <= 1) {
      addTemplates(field);
    }
    return proposals;
  }

  /** Returns the field under the caret, or an empty one where a new field begins. */
  private Field fieldAt(List<Field> fields, int index, Format format) {
    boolean begun = index < fields.size() && fields.get(index).offset() <= caret;
    Field typed = begun ? fields.get(index) : new Field(Role.OPTIONS, "", caret);
    if (index < format.required().size()) {
      return new Field(format.required().get(index), typed.text(), typed.offset());
    }
    return format == Format.OLD ? typed : new Field(Role.SURPLUS, typed.text(), typed.offset());
  }

  private void addFlags(Field field) {
    int start = field.offset() + (field.role() == Role.TWRP_FLAGS ? Field.TWRP_PREFIX.length() : 0);
    if (start > caret) {
      return;
    }
    Flag flag =
        field.flags().stream()
            .filter(candidate -> candidate.span().touches(caret))
            .findFirst()
            .orElse(new Flag("", caret));
    if (caret > flag.nameSpan().end()) {
      Vocabulary.find(field.role(), audience.isTwrp(), flag.name()).stream()
          .flatMap(term -> term.value().words().stream())
          .forEach(word -> addLiteral(word, "", Kind.VALUE, flag.nameSpan().end() + 1));
      return;
    }
    addTerms(field, flag.offset());
    if (field.role() == Role.OPTIONS && audience.stockRelease().isEmpty()) {
      addLiteral(Field.TWRP_PREFIX, "TWRP", Kind.VALUE, flag.offset());
    }
  }

  private void addTerms(Field field, int start) {
    Set<String> taken = new HashSet<>();
    field.flags().stream().filter(flag -> flag.offset() != start).forEach(f -> taken.add(f.name()));
    Kind kind = field.role() == Role.MOUNT_POINT ? Kind.MOUNT_POINT : Kind.VALUE;
    for (Term term : Vocabulary.termsFor(field.role(), audience.isTwrp())) {
      if (audience.stockRelease().map(term::isKnownTo).orElse(true) && taken.add(term.name())) {
        String example = term.value().example();
        Snippet snippet =
            Snippet.of(term.name() + (example.isEmpty() ? "" : "=${" + example + "}"));
        Span typed = new Span(start, caret);
        add(
            new Completion(
                term.name(), term.releases(), kind, typed, snippet, Optional.of(term.help())));
      }
    }
  }

  /** Proposes the usual partitions in the folders that the other rows use. */
  private void addDevices(Field field) {
    Set<String> folders = new LinkedHashSet<>();
    for (Row row : rows) {
      String folder = Volume.of(row).deviceFolder();
      if (folder.endsWith("/by-name/")) {
        folders.add(folder);
      }
    }
    if (folders.isEmpty()) {
      folders.add("/dev/block/by-name/");
    }
    for (String folder : folders) {
      PARTITIONS.forEach(name -> addLiteral(folder + name, "", Kind.DEVICE, field.offset()));
    }
  }

  private void addTemplates(Field field) {
    Span typed = new Span(field.offset(), caret);
    for (Template template : TEMPLATES) {
      if (template.format() == audience.format()) {
        Snippet row = Snippet.of(template.pattern());
        Optional<Help> help = Optional.of(Help.of(template.name(), row.text()));
        add(new Completion(template.name(), template.detail(), Kind.TEMPLATE, typed, row, help));
      }
    }
  }

  private void addLiteral(String text, String detail, Kind kind, int start) {
    Span typed = new Span(start, caret);
    add(new Completion(text, detail, kind, typed, Snippet.literal(text), Optional.empty()));
  }

  private void add(Completion proposal) {
    if (proposal.label().startsWith(source.text(proposal.replaced()))) {
      proposals.add(proposal);
    }
  }
}
