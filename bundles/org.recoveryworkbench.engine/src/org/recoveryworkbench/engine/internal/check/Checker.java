package org.recoveryworkbench.engine.internal.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.ScriptLimitException;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.engine.internal.device.DescriptionFile;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.fstab.internal.editing.FstabService;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.LanguageService;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.ota.internal.pack.RecipeFile;

/**
 * The one way to check and edit files, for the workbench, {@code rwb check} and {@code rwb lsp}.
 * Any thread may use it.
 */
public final class Checker {
  /** How far below a project's folder its packages and fstabs are looked for. */
  private static final int PROJECT_DEPTH = 4;

  private final ProjectSettings overrides;
  private final List<DeclaredFunction> functions;

  public Checker() {
    this(ProjectSettings.NONE, List.of());
  }

  /**
   * Makes a checker that knows more than the files say.
   *
   * @param overrides settings that take precedence over each file's project
   * @param functions vendor functions, such as those of a Java project
   */
  public Checker(ProjectSettings overrides, List<DeclaredFunction> functions) {
    this.overrides = overrides;
    this.functions = List.copyOf(functions);
  }

  /**
   * Returns the services for a file, which need not exist. What cannot be read around it becomes a
   * finding.
   */
  public LanguageService serviceFor(Path file, FileKind kind) {
    if (kind == FileKind.SCRIPT) {
      return new ScriptService(file, overrides, functions);
    }
    Project project = Project.around(file, overrides);
    Optional<Release> release =
        project
            .settings()
            .release()
            .or(() -> deviceOwning(file).or(project::device).map(Device::release));
    return new FstabService(
        String.valueOf(file.getFileName()),
        release,
        project.settings().codesOff(),
        project.shown(project.problems()));
  }

  /** Returns the files and folders, all absolute, whose change may change a file's findings. */
  public Set<Path> dependenciesOf(Path file) {
    Project project = Project.around(file, overrides);
    Set<Path> paths = new LinkedHashSet<>();
    Stream.iterate(file.toAbsolutePath().normalize().getParent(), Objects::nonNull, Path::getParent)
        .forEach(folder -> paths.add(folder.resolve(ProjectSettings.FILE_NAME)));
    PackageLayout.rootAround(file).ifPresent(paths::add);
    project.settings().device().ifPresent(paths::add);
    project.device().map(Device::fstabFile).ifPresent(paths::add);
    paths.add(file.resolveSibling(DescriptionFile.NAME));
    return paths.stream()
        .map(path -> path.toAbsolutePath().normalize())
        .collect(Collectors.toUnmodifiableSet());
  }

  /**
   * Checks a script, an fstab, a package, or all of these in a project or another folder.
   *
   * @throws IOException if the path cannot be read, or is none of these
   */
  public List<FileFinding> check(Path path) throws IOException {
    if (Files.isDirectory(path) && !isPackageFolder(path) && isCollection(path)) {
      return checkProject(path, PROJECT_DEPTH);
    }
    if (Files.isDirectory(path) || isZip(path)) {
      return PackageCheck.check(path, Project.around(path, overrides), functions);
    }
    return checkText(path).stream()
        .map(finding -> new FileFinding(path.toString(), finding))
        .toList();
  }

  private List<Finding> checkText(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    try {
      if (FileKind.ofName(name).equals(Optional.of(FileKind.SCRIPT))) {
        Script.requireSize(Files.size(file));
      }
    } catch (ScriptLimitException e) {
      return List.of(Findings.error(Check.TOO_LARGE, Findings.sentence(e)));
    }
    SavedText saved = SavedText.read(file, Script.SIZE_LIMIT);
    FileKind kind =
        FileKind.of(name, saved.text())
            .orElseThrow(
                () -> new InputException(file + " is not an updater script, an fstab or a zip."));
    return serviceFor(file, kind).validate(Source.of(saved));
  }

  private List<FileFinding> checkProject(Path folder, int depth) throws IOException {
    List<FileFinding> findings = new ArrayList<>();
    for (Path child : childrenOf(folder)) {
      boolean isFolder = Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS);
      if (isFolder
          ? isPackageFolder(child)
          : Files.isRegularFile(child)
              && FileKind.ofName(String.valueOf(child.getFileName())).isPresent()) {
        findings.addAll(check(child));
      } else if (isFolder && depth > 1) {
        findings.addAll(checkProject(child, depth - 1));
      }
    }
    return findings;
  }

  /**
   * Tells a folder of projects, or of loose files, from a package that is laid out wrongly. The
   * latter must get its error.
   */
  private static boolean isCollection(Path folder) throws IOException {
    List<Path> children = childrenOf(folder);
    List<String> names =
        children.stream().map(child -> String.valueOf(child.getFileName())).toList();
    return isProjectOrDevice(folder)
        || children.stream().anyMatch(Checker::isProjectOrDevice)
        || (names.stream().anyMatch(name -> FileKind.ofName(name).isPresent())
            && names.stream()
                .noneMatch(name -> name.matches("(?i)meta.inf|update.binary|updater.script")));
  }

  private static boolean isProjectOrDevice(Path folder) {
    return Device.isDevice(folder) || Files.exists(folder.resolve(ProjectSettings.FILE_NAME));
  }

  private static List<Path> childrenOf(Path folder) throws IOException {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing
          .filter(child -> !String.valueOf(child.getFileName()).startsWith("."))
          .sorted()
          .toList();
    }
  }

  private static boolean isPackageFolder(Path folder) {
    return Files.exists(folder.resolve("META-INF"))
        || Files.exists(folder.resolve(RecipeFile.NAME));
  }

  /** A pipe can be read only once, so only a regular file is told by its first bytes. */
  private static boolean isZip(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return file.toString().toLowerCase(Locale.ROOT).endsWith(".zip")
          || Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
    }
  }

  /** Returns the device in whose folder an fstab lies. */
  private static Optional<Device> deviceOwning(Path fstab) {
    try {
      Path folder = fstab.toAbsolutePath().resolveSibling("");
      return Device.isDevice(folder) ? Optional.of(Device.open(folder)) : Optional.empty();
    } catch (IOException brokenDescription) {
      return Optional.empty();
    }
  }
}
