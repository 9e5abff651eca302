package org.recoveryworkbench.launch.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceProxyVisitor;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.ota.internal.Packages;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageContents;

/** Finds a file that an editor can show for a script, which may have come out of a zip. */
final class ScriptFiles {
  private static final String NAME = "updater-script";

  private ScriptFiles() {}

  /** Returns the script of a package, if it has one that can be read. */
  static Optional<Path> of(Path source) {
    Path unpacked = source.resolve(EntryNames.UPDATER_SCRIPT);
    if (Files.isRegularFile(unpacked)) {
      return Optional.of(unpacked);
    }
    try (PackageContents contents = Packages.open(source)) {
      byte[] script = contents.read(contents.require(EntryNames.UPDATER_SCRIPT), Script.SIZE_LIMIT);
      return Optional.of(
          holding(script, WorkspacePaths.resourceAt(source).map(IResource::getProject)));
    } catch (IOException e) {
      // What is wrong with the package is for the run to say, as a phone would.
      return Optional.empty();
    }
  }

  /**
   * Returns a script of the workspace with this very content, so that its breakpoints hold for a
   * zip made from it, or else a read-only copy.
   */
  static Path holding(byte[] script, Optional<IProject> preferred) throws IOException {
    List<IResource> candidates = workspaceScripts();
    candidates.sort(
        Comparator.comparing(file -> !preferred.equals(Optional.of(file.getProject()))));
    for (IResource candidate : candidates) {
      IPath location = candidate.getLocation();
      if (location != null && hasContent(location.toFile().toPath(), script)) {
        return location.toFile().toPath();
      }
    }
    return copy(script);
  }

  static boolean hasContent(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }

  private static List<IResource> workspaceScripts() throws IOException {
    List<IResource> found = new ArrayList<>();
    IResourceProxyVisitor visitor =
        proxy -> {
          if (proxy.getType() == IResource.FILE && proxy.getName().equals(NAME)) {
            found.add(proxy.requestResource());
          }
          return true;
        };
    try {
      ResourcesPlugin.getWorkspace().getRoot().accept(visitor, IResource.NONE);
    } catch (CoreException e) {
      throw new IOException(e.getMessage(), e);
    }
    return found;
  }

  /** The folder is named after the content, so breakpoints in a copy hold for the next launch. */
  private static synchronized Path copy(byte[] script) throws IOException {
    IPath state = Platform.getStateLocation(FrameworkUtil.getBundle(ScriptFiles.class));
    Path folder =
        state
            .toFile()
            .toPath()
            .resolve("scripts")
            .resolve(UUID.nameUUIDFromBytes(script).toString());
    Path file = Files.createDirectories(folder).resolve(NAME);
    if (!hasContent(file, script)) {
      file.toFile().setWritable(true);
      Files.write(file, script).toFile().setReadOnly();
    }
    return file;
  }
}
