package org.recoveryworkbench.ui.internal.product;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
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
      workspace.run(monitor -> copyAll(Path.of(folder), workspace), null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    Stream.of(workspace.getRoot().getProjects())
        .sorted(Comparator.comparing(project -> !project.getName().equals(FIRST)))
        .filter(project -> Projects.script(project).isPresent())
        .findFirst()
        .ifPresent(project -> Work.onUiThread(() -> Projects.reveal(project)));
  }

  private static void copyAll(Path examples, IWorkspace workspace) throws CoreException {
    try {
      for (String name : Folders.names(examples)) {
        Path description =
            examples.resolve(name).resolve(IProjectDescription.DESCRIPTION_FILE_NAME);
        if (Files.isRegularFile(description)) {
          IProject project =
              workspace
                  .getRoot()
                  .getProject(
                      workspace.loadProjectDescription(IPath.fromPath(description)).getName());
          copy(
              examples.resolve(name),
              workspace.getRoot().getLocation().toPath().resolve(project.getName()));
          project.create(null);
          project.open(null);
          project.setDefaultCharset(UTF_8.name(), null);
        }
      }
    } catch (IOException e) {
      throw Statuses.error(e);
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> tree = Files.walk(from)) {
      for (Path source : tree.toList()) {
        Files.copy(
            source, to.resolve(from.relativize(source).toString()), LinkOption.NOFOLLOW_LINKS);
      }
    }
  }
}
