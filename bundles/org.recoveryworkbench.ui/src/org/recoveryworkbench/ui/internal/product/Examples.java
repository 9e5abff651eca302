package org.recoveryworkbench.ui.internal.product;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.launch.internal.Statuses;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.parts.Work;
import org.recoveryworkbench.ui.internal.wizards.Projects;

/** Fills a new workspace with the example projects that the start script names. */
public final class Examples implements IStartup {
  private static final String PROPERTY = "rwb.examples";
  private static final String OFFERED = "examplesOffered";

  /** The example whose script is opened, if it is there. */
  private static final String FIRST = "file-based-rom";

  @Override
  public void earlyStartup() {
    String folder = System.getProperty(PROPERTY, "");
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(UiPlugin.ID);
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    if (folder.isEmpty()
        || preferences.getBoolean(OFFERED, false)
        || workspace.getRoot().getProjects().length > 0) {
      return;
    }
    preferences.putBoolean(OFFERED, true);
    try {
      workspace.run(monitor -> addAll(Path.of(folder)), null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    Stream.of(workspace.getRoot().getProjects())
        .sorted(Comparator.comparing(project -> !project.getName().equals(FIRST)))
        .filter(project -> Projects.script(project).isPresent())
        .findFirst()
        .ifPresent(project -> Work.onUiThread(() -> present(project)));
  }

  /** The perspective needs more room than a new window has. */
  private static void present(IProject project) {
    PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell().setMaximized(true);
    Projects.reveal(project);
  }

  /** Copies an example into the workspace, so that the installed one stays as it is. */
  public static IProject add(Path example) throws CoreException, IOException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IPath description = IPath.fromPath(example.resolve(IProjectDescription.DESCRIPTION_FILE_NAME));
    IProject project =
        workspace.getRoot().getProject(workspace.loadProjectDescription(description).getName());
    copy(example, workspace.getRoot().getLocation().toPath().resolve(project.getName()));
    project.create(null);
    project.open(null);
    project.setDefaultCharset(UTF_8.name(), null);
    return project;
  }

  private static void addAll(Path examples) throws CoreException {
    try {
      for (String name : Folders.names(examples)) {
        if (Files.isRegularFile(
            examples.resolve(name).resolve(IProjectDescription.DESCRIPTION_FILE_NAME))) {
          add(examples.resolve(name));
        }
      }
    } catch (IOException e) {
      throw Statuses.error(e);
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> tree = Files.walk(from)) {
      for (Path source : tree.toList()) {
        Path target = to.resolve(from.relativize(source).toString());
        if (Files.isDirectory(source)) {
          Files.createDirectories(target);
        } else {
          // The installed examples may be read-only.
          Files.copy(source, target).toFile().setWritable(true);
        }
      }
    }
  }
}
