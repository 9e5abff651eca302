package org.recoveryworkbench.launch.internal.config;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.recoveryworkbench.engine.internal.check.ProjectSettings;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.launch.internal.Statuses;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.ota.internal.archive.EntryNames;

/** Finds packages and devices, starting from whatever the user has selected. */
public final class Launchables {
  private static final List<String> PACKAGE_MARKS =
      List.of(
          EntryNames.UPDATER_SCRIPT,
          EntryNames.UPDATE_BINARY,
          EntryNames.PAYLOAD,
          "package.recipe");

  /** Menus wait for a search, so it stays near the top of a folder. */
  private static final int SEARCH_DEPTH = 2;

  private Launchables() {}

  public static boolean isPackageFolder(Path folder) {
    return PACKAGE_MARKS.stream().anyMatch(mark -> Files.exists(folder.resolve(mark)));
  }

  public static boolean isPackage(Path path) {
    return Files.isDirectory(path)
        ? isPackageFolder(path)
        : path.toString().toLowerCase(Locale.ROOT).endsWith(".zip")
            && !path.endsWith("otacerts.zip");
  }

  /** Returns the package that a path is or lies in, or else those below it. */
  public static List<Path> packagesAt(Path path) {
    for (Path around = path; around != null; around = around.getParent()) {
      if (isPackage(around)) {
        return List.of(around);
      }
    }
    return search(path, SEARCH_DEPTH, Launchables::isPackage);
  }

  /** Returns the device that a package's project names, or else those that the project holds. */
  public static List<Path> devicesFor(Path source) throws CoreException {
    try {
      Optional<Path> project = ProjectSettings.folderAbove(source);
      Optional<Path> named =
          project.isPresent() ? ProjectSettings.read(project.get()).device() : Optional.empty();
      if (named.isPresent()) {
        return List.of(named.get().normalize());
      }
    } catch (IOException e) {
      throw Statuses.error(e);
    }
    return WorkspacePaths.resourceAt(source)
        .map(resource -> devicesIn(resource.getProject()))
        .orElse(List.of());
  }

  public static List<Path> allDevices() {
    return inWorkspace(Device::isDevice);
  }

  public static List<Path> allPackages() {
    return inWorkspace(Launchables::isPackage);
  }

  private static List<Path> devicesIn(IProject project) {
    return inProject(project, Device::isDevice);
  }

  private static List<Path> inWorkspace(Predicate<Path> isWanted) {
    return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .flatMap(project -> inProject(project, isWanted).stream())
        .toList();
  }

  private static List<Path> inProject(IProject project, Predicate<Path> isWanted) {
    IPath location = project.getLocation();
    return location == null || !project.isOpen()
        ? List.of()
        : search(location.toFile().toPath(), SEARCH_DEPTH, isWanted);
  }

  /** Looks inside neither a match nor a device, whose state may hold a packed copy of a package. */
  private static List<Path> search(Path path, int depth, Predicate<Path> isWanted) {
    if (isWanted.test(path)) {
      return List.of(path);
    }
    File[] children = depth == 0 || Device.isDevice(path) ? null : path.toFile().listFiles();
    return children == null
        ? List.of()
        : Arrays.stream(children)
            .sorted()
            .flatMap(child -> search(child.toPath(), depth - 1, isWanted).stream())
            .toList();
  }
}
