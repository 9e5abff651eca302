package org.recoveryworkbench.engine.internal.check;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView;
import org.recoveryworkbench.edify.internal.surroundings.PackageView;
import org.recoveryworkbench.edify.internal.surroundings.Site;
import org.recoveryworkbench.edify.internal.surroundings.Surroundings;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.validation.CallCheck;
import org.recoveryworkbench.edify.internal.validation.ScriptValidator;
import org.recoveryworkbench.engine.internal.device.DescriptionFile;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Suppression;
import org.recoveryworkbench.ota.internal.archive.PackageContents;

/** The open package and device around a script, for the time of one request. */
final class ScriptSite implements Site, Closeable {
  private final Project project;
  private final List<DeclaredFunction> functions;
  private final UpdaterGuess updater;
  private final Optional<ViewedPackage> contents;
  private final Optional<ViewedDevice> device;

  private ScriptSite(
      Project project,
      List<DeclaredFunction> functions,
      UpdaterGuess updater,
      Optional<ViewedPackage> contents) {
    this.project = project;
    this.functions = functions;
    this.updater = updater;
    this.contents = contents;
    device = project.device().map(known -> new ViewedDevice(known, project.volumes()));
  }

  /** Returns the site of a script that has no package. */
  static ScriptSite alone(Project project, List<DeclaredFunction> functions) {
    return new ScriptSite(project, functions, UpdaterGuess.alone(project), Optional.empty());
  }

  /** Borrows the package that was opened from {@code path}. */
  static ScriptSite in(
      PackageContents contents, Path path, Project project, List<DeclaredFunction> functions)
      throws IOException {
    ViewedPackage view = new ViewedPackage(contents, Optional.of(path).filter(Files::isDirectory));
    return new ScriptSite(
        project, functions, UpdaterGuess.in(contents, project), Optional.of(view));
  }

  @Override
  public UpdateBinary binary() {
    return updater.kind();
  }

  @Override
  public Surroundings around(Script script) {
    return new Surroundings(
        updater.profileFor(script),
        declared(),
        contents.map(PackageView.class::cast),
        device.map(DeviceView.class::cast));
  }

  /** Validates the script; {@code thorough} allows what takes seconds in a large package. */
  List<Finding> validate(Source source, boolean thorough) {
    Optional<PackageContents> entries = contents.map(ViewedPackage::contents);
    LogicalPartitionCheck logical = new LogicalPartitionCheck(entries, device);
    List<CallCheck> checks = new ArrayList<>(List.of(new RangeSetCheck(), logical));
    entries.ifPresent(open -> checks.add(new BlockUpdateCheck(open, thorough, logical)));
    return Suppression.filter(
        source, ScriptValidator.validate(source, this, checks), project.settings().codesOff());
  }

  @Override
  public void close() throws IOException {
    if (device.isPresent()) {
      device.get().close();
    }
  }

  private List<DeclaredFunction> declared() {
    List<DeclaredFunction> all = new ArrayList<>();
    if (project.device().isPresent()) {
      Device known = project.device().get();
      Optional<Path> description = Optional.of(known.folder().resolve(DescriptionFile.NAME));
      known
          .description()
          .functions()
          .keySet()
          .forEach(name -> all.add(DeclaredFunction.named(name, description)));
    }
    project
        .settings()
        .functions()
        .forEach(name -> all.add(DeclaredFunction.named(name, project.settingsFile())));
    all.addAll(functions);
    return all;
  }
}
