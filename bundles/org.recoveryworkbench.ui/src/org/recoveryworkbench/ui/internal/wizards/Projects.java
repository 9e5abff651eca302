package org.recoveryworkbench.ui.internal.wizards;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.editors.internal.Ids;
import org.recoveryworkbench.engine.internal.check.ProjectSettings;
import org.recoveryworkbench.engine.internal.device.DeviceCreator;
import org.recoveryworkbench.engine.internal.device.DeviceRequest;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.subject.Devices;

/** Makes package projects: a package folder, a device, and a shared launch configuration. */
public final class Projects {
  static final String PACKAGE = "package";
  static final String DEVICE = "device";

  /** Writes the package folder of a new project. */
  interface Content {
    void writeTo(Path packageFolder) throws IOException;
  }

  private Projects() {}

  /** Returns a project's updater-script, from the workspace's tree in memory. */
  public static Optional<IFile> script(IProject project) {
    return Stream.of(PACKAGE + "/", "")
        .map(folder -> project.getFile(folder + EntryNames.UPDATER_SCRIPT))
        .filter(IFile::exists)
        .findFirst();
  }

  /** Shows a project in the explorer, and opens its script. */
  public static void reveal(IProject project) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    Optional<IFile> script = script(project);
    BasicNewResourceWizard.selectAndReveal(project.getFolder(PACKAGE), window);
    try {
      if (script.isPresent()) {
        IDE.openEditor(window.getActivePage(), script.get());
      }
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
    Devices.in(project).stream().findFirst().ifPresent(UiPlugin.subjects()::show);
  }

  /** Returns why a project of this name cannot be made; empty text if it can. */
  static String objection(String name) {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IStatus valid = workspace.validateName(name, IResource.PROJECT);
    if (name.isEmpty() || !valid.isOK()) {
      return name.isEmpty() ? "Enter a name for the project." : valid.getMessage();
    }
    boolean taken =
        workspace.getRoot().getProject(name).exists()
            || workspace.getRoot().getLocation().append(name).toFile().exists();
    return taken ? "The workspace has a project or folder of that name already." : "";
  }

  /** Makes a project, or leaves nothing of it. Returns the configuration that installs it. */
  static ILaunchConfiguration create(
      IProject project, Content content, DeviceRequest device, IProgressMonitor monitor)
      throws CoreException, IOException {
    IWorkspace workspace = project.getWorkspace();
    Path folder =
        Files.createDirectory(
            workspace.getRoot().getLocation().toPath().resolve(project.getName()));
    try {
      content.writeTo(Files.createDirectory(folder.resolve(PACKAGE)));
      monitor.subTask("Making the device");
      DeviceCreator.create(folder.resolve(DEVICE), device, note -> {});
      new ProjectSettings(Optional.of(folder.resolve(DEVICE)), Optional.empty(), Set.of(), Set.of())
          .write(folder);
    } catch (IOException | RuntimeException e) {
      Folders.delete(folder);
      throw e;
    }
    IProjectDescription description = workspace.newProjectDescription(project.getName());
    project.create(description, null);
    project.open(null);
    project.setDefaultCharset(UTF_8.name(), null);
    description.setNatureIds(new String[] {Ids.NATURE});
    project.setDescription(description, null);
    ILaunchConfigurationWorkingCopy configuration =
        Configurations.forInstall(folder.resolve(DEVICE), folder.resolve(PACKAGE)).getWorkingCopy();
    configuration.setContainer(project);
    return configuration.doSave();
  }
}
