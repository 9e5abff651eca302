package org.recoveryworkbench.edify.internal.validation;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.recoveryworkbench.edify.internal.catalogue.ArgumentKind;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.surroundings.PackageView;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;

/** Checks that the package has the entries that a call names. */
final class EntryCheck implements CallCheck {
  /** AOSP's own file-based scripts extract this folder whether or not the build has it. */
  static final String OPTIONAL_FOLDER = "recovery";

  private final PackageView contents;
  private final Suggestions files = new Suggestions();
  private final Suggestions folders = new Suggestions();

  EntryCheck(PackageView contents) {
    this.contents = contents;
  }

  @Override
  public void check(CheckedCall call) {
    for (Argument argument : call.arguments()) {
      if (argument.kind() == ArgumentKind.PACKAGE_FILE) {
        argument
            .value()
            .filter(name -> !contents.names().contains(name))
            .ifPresent(name -> missingFile(call, argument, name));
      } else if (argument.kind() == ArgumentKind.PACKAGE_FOLDER) {
        argument
            .value()
            .filter(name -> !contents.hasFolder(name))
            .ifPresent(name -> missingFolder(call, argument, name));
      }
    }
  }

  private void missingFile(CheckedCall call, Argument argument, String name) {
    Optional<String> near = files.nearest(name, contents::names);
    String folder =
        !name.isEmpty() && contents.hasFolder(name)
            ? " That is a folder; package_extract_dir extracts those."
            : "";
    String problem =
        "The package has no entry "
            + CheckedCall.show(name)
            + "."
            + (folder.isEmpty() ? Suggestions.question(near) : folder);
    List<Fix> fixes = Suggestions.fixes(near, argument);
    if (call.argument(Parameter.DESTINATION).isPresent()) {
      call.fails(Check.MISSING_ENTRY, argument.node(), problem, fixes);
    } else {
      call.report(
          Check.MISSING_ENTRY,
          Severity.ERROR,
          argument.node(),
          problem + " The install fails without it.",
          fixes);
    }
  }

  private void missingFolder(CheckedCall call, Argument argument, String name) {
    if (name.equals(OPTIONAL_FOLDER)) {
      return;
    }
    Optional<String> near = folders.nearest(name, this::folderNames);
    String message =
        "The package has no folder %s.%s A phone extracts nothing and carries on."
            .formatted(CheckedCall.show(name), Suggestions.question(near));
    call.report(
        Check.MISSING_ENTRY,
        Severity.WARNING,
        argument.node(),
        message,
        Suggestions.fixes(near, argument));
  }

  private Collection<String> folderNames() {
    Set<String> names = new TreeSet<>();
    for (String entry : contents.names()) {
      int slash = entry.lastIndexOf('/');
      while (slash > 0 && names.add(entry.substring(0, slash))) {
        slash = entry.lastIndexOf('/', slash - 1);
      }
    }
    return names;
  }
}
