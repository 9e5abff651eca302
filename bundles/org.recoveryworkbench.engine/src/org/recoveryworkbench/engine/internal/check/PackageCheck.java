package org.recoveryworkbench.engine.internal.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.edify.internal.surroundings.Site.UpdateBinary;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.ScriptLimitException;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.ota.internal.Packages;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;

/** Checks a whole package, zipped or unpacked. */
final class PackageCheck {
  private final Path path;
  private final Project project;
  private final List<DeclaredFunction> functions;
  private final List<Finding> ofPackage = new ArrayList<>();
  private final List<Finding> ofScript = new ArrayList<>();

  private PackageCheck(Path path, Project project, List<DeclaredFunction> functions) {
    this.path = path;
    this.project = project;
    this.functions = functions;
  }

  static List<FileFinding> check(Path path, Project project, List<DeclaredFunction> functions)
      throws IOException {
    PackageCheck check = new PackageCheck(path, project, functions);
    check.ofPackage.addAll(project.problems());
    try (PackageContents contents = Packages.open(path)) {
      check.run(contents);
    } catch (ScriptLimitException e) {
      check.ofScript.add(Findings.error(Check.TOO_LARGE, Findings.sentence(e)));
    } catch (InputException e) {
      check.ofPackage.add(Findings.error(Check.DAMAGED_PACKAGE, Findings.sentence(e)));
    }
    String script =
        Files.isDirectory(path)
            ? path.resolve(EntryNames.UPDATER_SCRIPT).toString()
            : path + "!/" + EntryNames.UPDATER_SCRIPT;
    return Stream.concat(
            project.shown(check.ofPackage).stream()
                .distinct()
                .map(finding -> new FileFinding(path.toString(), finding)),
            check.ofScript.stream().map(finding -> new FileFinding(script, finding)))
        .toList();
  }

  private void run(PackageContents contents) throws IOException {
    if (contents instanceof ZipPackage zip) {
      ofPackage.addAll(ZipCheck.check(zip, project.device()));
    }
    if (AbCheck.applies(contents, project.device())) {
      ofPackage.addAll(AbCheck.check(contents, project.device()));
      return;
    }
    if (PackageMetadata.of(contents).filter(PackageMetadata::isWipe).isPresent()) {
      return; // A wipe package is only its metadata.
    }
    PackageLayout.checkBinary(contents).ifPresent(ofPackage::add);
    try (ScriptSite site = ScriptSite.in(contents, path, project, functions)) {
      checkScript(contents, site);
    }
  }

  private void checkScript(PackageContents contents, ScriptSite site) throws IOException {
    Optional<PackageEntry> script = contents.find(EntryNames.UPDATER_SCRIPT);
    if (script.isPresent()) {
      Script.requireSize(script.get().size());
      ofScript.addAll(
          site.validate(
              Source.of(SavedText.decode(contents.read(script.get(), Script.SIZE_LIMIT))), true));
    } else if (site.binary() == UpdateBinary.SHELL) {
      ofPackage.add(
          Findings.of(
              Check.SHELL_SCRIPT,
              Severity.INFO,
              "This package is driven by a shell script, its update-binary, which is not checked."));
    } else if (contents.find(EntryNames.UPDATE_BINARY).isPresent()) {
      ofPackage.add(PackageLayout.missingScript(contents));
    }
  }
}
