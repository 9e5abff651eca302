package org.recoveryworkbench.fstab.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.fstab.internal.checks.Audience;
import org.recoveryworkbench.fstab.internal.checks.FstabChecks;
import org.recoveryworkbench.fstab.internal.syntax.Field;
import org.recoveryworkbench.fstab.internal.syntax.Flag;
import org.recoveryworkbench.fstab.internal.syntax.Role;
import org.recoveryworkbench.fstab.internal.syntax.Row;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.fstab.internal.vocabulary.Vocabulary;
import org.recoveryworkbench.language.internal.Completion;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Help;
import org.recoveryworkbench.language.internal.Hover;
import org.recoveryworkbench.language.internal.LanguageService;
import org.recoveryworkbench.language.internal.Link;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.Suppression;
import org.recoveryworkbench.language.internal.Syntax;

/** The language services of one fstab. */
public final class FstabService implements LanguageService {
  private final String fileName;
  private final Optional<Release> release;
  private final Set<String> codesOff;
  private final List<Finding> aboutProject;

  public FstabService(String fileName, Optional<Release> release, Set<String> codesOff) {
    this(fileName, release, codesOff, List.of());
  }

  /**
   * @param fileName without its folder; it tells whether the file is for TWRP or the main system
   * @param release if empty, what any release accepts is accepted
   * @param aboutProject why the project's settings are not in force, to show with the findings
   */
  public FstabService(
      String fileName,
      Optional<Release> release,
      Set<String> codesOff,
      List<Finding> aboutProject) {
    this.aboutProject = List.copyOf(aboutProject);
    this.fileName = fileName;
    this.release = release;
    this.codesOff = Set.copyOf(codesOff);
  }

  @Override
  public Syntax syntax() {
    return new FstabSyntax();
  }

  @Override
  public List<Finding> validate(Source source) {
    List<Finding> own =
        Suppression.filter(source, FstabChecks.run(source, fileName, release), codesOff);
    return Stream.concat(aboutProject.stream(), own.stream()).toList();
  }

  @Override
  public List<Completion> complete(Source source, int offset) {
    List<Row> rows = FstabSyntax.rowsOf(source.text());
    return new Proposals(source, offset, rows, Audience.of(fileName, release, rows)).compute();
  }

  @Override
  public Optional<Hover> hover(Source source, int offset) {
    for (Row row : FstabSyntax.rowsOf(source.text())) {
      for (Field field : row.fields()) {
        if (field.span().touches(offset)) {
          return hover(row, field, offset);
        }
      }
    }
    return Optional.empty();
  }

  /** Nothing in an fstab names a file of the host. */
  @Override
  public Optional<Link> link(Source source, int offset) {
    return Optional.empty();
  }

  private static Optional<Hover> hover(Row row, Field field, int offset) {
    for (Flag flag : field.flags()) {
      if (flag.span().touches(offset)) {
        return termHover(field.role(), flag.name(), flag.span());
      }
    }
    if (field.role() == Role.DEVICE && row.isVolume()) {
      return Optional.of(new Hover(field.span(), describeDevice(Volume.of(row))));
    }
    return termHover(field.role(), field.text(), field.span());
  }

  private static Optional<Hover> termHover(Role role, String name, Span span) {
    return Vocabulary.find(role, true, name).map(term -> new Hover(span, term.help()));
  }

  private static Help describeDevice(Volume volume) {
    List<String> facts = new ArrayList<>();
    facts.add("The device of %s, of type %s.".formatted(volume.mountPoint(), volume.type()));
    if (volume.hasFlag("logical")) {
      facts.add("A partition inside super. Recovery maps it under /dev/block/mapper.");
    }
    if (volume.hasFlag("slotselect")) {
      facts.add("In slot a this is %s_a.".formatted(volume.device()));
    }
    return new Help(volume.device(), facts);
  }
}
