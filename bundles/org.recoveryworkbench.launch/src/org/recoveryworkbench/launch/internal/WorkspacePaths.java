package org.recoveryworkbench.launch.internal;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.variables.VariablesPlugin;

/**
 * Paths as configurations store them. A relative path starts with a project's name, so it holds in
 * any workspace; an absolute one is outside the workspace. Both may use string variables.
 */
public final class WorkspacePaths {
  private WorkspacePaths() {}

  public static String of(IResource resource) {
    return resource.getFullPath().makeRelative().toString();
  }

  public static String of(Path location) {
    return resourceAt(location)
        .map(WorkspacePaths::of)
        .orElse(location.toAbsolutePath().toString());
  }

  /** Returns where a stored path leads, which need not exist. */
  public static Path resolve(String stored) throws CoreException {
    String text =
        VariablesPlugin.getDefault().getStringVariableManager().performStringSubstitution(stored);
    try {
      Path path = Path.of(text);
      if (path.isAbsolute()) {
        return path;
      }
    } catch (InvalidPathException e) {
      throw Statuses.error("'%s' is not a path: %s.".formatted(text, e.getReason()));
    }
    IPath path = IPath.fromOSString(text);
    IResource project = root().findMember(path.uptoSegment(1));
    if (!(project instanceof IProject) || !project.isAccessible()) {
      throw Statuses.error("'%s' does not start with the name of an open project.".formatted(text));
    }
    IResource member = root().findMember(path);
    return member != null
        ? location(member)
        : location(project).resolve(path.removeFirstSegments(1).toOSString());
  }

  /** Returns the resource that a stored path names, if it is in the workspace. */
  public static Optional<IResource> resource(String stored) {
    IPath path = IPath.fromOSString(stored);
    return path.isEmpty() || path.isAbsolute()
        ? Optional.empty()
        : Optional.ofNullable(root().findMember(path));
  }

  public static Optional<IResource> resourceAt(Path location) {
    URI uri = location.toAbsolutePath().normalize().toUri();
    IResource[] found =
        Files.isDirectory(location)
            ? root().findContainersForLocationURI(uri)
            : root().findFilesForLocationURI(uri);
    // With nested projects a file has several resources; the innermost project's is the usual one.
    return Arrays.stream(found)
        .filter(resource -> resource.isAccessible() && resource.getType() != IResource.ROOT)
        .min(Comparator.comparingInt(resource -> resource.getFullPath().segmentCount()));
  }

  public static Path location(IResource resource) throws CoreException {
    IPath location = resource.getLocation();
    if (location == null) {
      throw Statuses.error(of(resource) + " is not in the local file system.");
    }
    return location.toFile().toPath();
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
