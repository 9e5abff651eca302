package org.recoveryworkbench.engine.internal.check;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView;
import org.recoveryworkbench.edify.internal.surroundings.Surroundings;
import org.recoveryworkbench.edify.internal.surroundings.Surroundings.UpdateBinary;
import org.recoveryworkbench.edify.internal.validation.CallCheck;
import org.recoveryworkbench.edify.internal.validation.ScriptValidator;
import org.recoveryworkbench.engine.internal.device.DescriptionFile;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Suppression;
import org.recoveryworkbench.ota.internal.archive.PackageContents;

/** The open package and device around a script, for the time of one request. */
final class ScriptSite implements Closeable {
  private final Project project;
  private final Optional<PackageContents> contents;
  private final Optional<ViewedDevice> device;
  private final Surroundings surroundings;

  /** Borrows the package, whose {@code folder} is given if it is unpacked. */
  ScriptSite(
      Project project,
      Optional<PackageContents> contents,
      Optional<Path> folder,
      List<DeclaredFunction> functions)
      throws IOException {
    this.project = project;
    this.contents = contents;
    device =
        project.device().isEmpty()
            ? Optional.empty()
            : Optional.of(new ViewedDevice(project.device().get()));
    Optional<Release> release =
        project.settings().release().or(() -> project.device().map(Device::release));
    surroundings =
        new Surroundings(
            UpdateBinary.UNKNOWN,
            release.map(UpdaterProfile::stock).orElseGet(UpdaterProfile::any),
            declared(project, functions),
            contents.map(open -> new ViewedPackage(open, folder)),
            device.map(DeviceView.class::cast));
  }

  /** Returns the site of a script whose package or device cannot be read. */
  static ScriptSite alone(Project project, List<DeclaredFunction> functions) {
    try {
      return new ScriptSite(
          new Project(project.folder(), project.settings(), Optional.empty(), List.of()),
          Optional.empty(),
          Optional.empty(),
          functions);
    } catch (IOException e) {
      throw new UncheckedIOException("Nothing was left to read.", e);
    }
  }

  Surroundings surroundings() {
    return surroundings;
  }

  Optional<ViewedDevice> device() {
    return device;
  }

  /** Validates the script; {@code thorough} allows what takes seconds in a large package. */
  List<Finding> validate(Source source, boolean thorough) {
    List<CallCheck> checks = new ArrayList<>(List.of(new RangeSetCheck()));
    contents.ifPresent(open -> checks.add(new BlockUpdateCheck(open, thorough)));
    return Suppression.filter(
        source,
        ScriptValidator.validate(source, surroundings, checks),
        project.settings().codesOff());
  }

  @Override
  public void close() throws IOException {
    if (device.isPresent()) {
      device.get().close();
    }
  }

  private static List<DeclaredFunction> declared(
      Project project, List<DeclaredFunction> described) {
    List<DeclaredFunction> all = new ArrayList<>();
    project
        .device()
        .ifPresent(
            known ->
                known
                    .description()
                    .functions()
                    .keySet()
                    .forEach(
                        name ->
                            all.add(
                                DeclaredFunction.named(
                                    name,
                                    Optional.of(known.folder().resolve(DescriptionFile.NAME))))));
    project
        .settings()
        .functions()
        .forEach(name -> all.add(DeclaredFunction.named(name, project.settingsFile())));
    all.addAll(described);
    return all;
  }
}
