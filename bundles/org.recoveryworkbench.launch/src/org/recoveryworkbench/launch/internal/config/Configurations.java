package org.recoveryworkbench.launch.internal.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.recoveryworkbench.launch.internal.LaunchIds;
import org.recoveryworkbench.launch.internal.WorkspacePaths;

/** Makes and finds Recovery Install configurations. */
public final class Configurations {
  private Configurations() {}

  /** Returns an unsaved configuration, under a name that no other has. */
  public static ILaunchConfigurationWorkingCopy create(
      String name, Path device, LaunchAction action) throws CoreException {
    ILaunchConfigurationWorkingCopy configuration =
        type().newInstance(null, manager().generateLaunchConfigurationName(name));
    Attributes.DEVICE.set(configuration, WorkspacePaths.of(device));
    Attributes.ACTION.set(configuration, action);
    complete(configuration);
    return configuration;
  }

  /** Returns the saved configuration that installs a package on a device, made if need be. */
  public static ILaunchConfiguration forInstall(Path device, Path source) throws CoreException {
    for (ILaunchConfiguration known : installing(source)) {
      if (leadsTo(known, Attributes.DEVICE, device::equals)) {
        return known;
      }
    }
    ILaunchConfigurationWorkingCopy configuration =
        create(nameFor(source), device, LaunchAction.INSTALL);
    Attributes.PACKAGE.set(configuration, WorkspacePaths.of(source));
    complete(configuration);
    return configuration.doSave();
  }

  /**
   * Returns the saved configurations that install a package once. One that came inside the package
   * is left out: it could name any device, and vendor functions.
   */
  public static List<ILaunchConfiguration> installing(Path source) throws CoreException {
    return all().stream()
        .filter(known -> installs(known) && leadsTo(known, Attributes.PACKAGE, source::equals))
        .filter(known -> !isStoredIn(known, source))
        .toList();
  }

  /** Returns the saved configurations whose package is in a project. */
  public static List<ILaunchConfiguration> of(IProject project) throws CoreException {
    return all().stream()
        .filter(
            known ->
                leadsTo(
                    known,
                    Attributes.PACKAGE,
                    source ->
                        WorkspacePaths.resourceAt(source)
                            .map(IResource::getProject)
                            .equals(Optional.of(project))))
        .toList();
  }

  public static List<ILaunchConfiguration> all() throws CoreException {
    return List.of(manager().getLaunchConfigurations(type()));
  }

  /**
   * Returns an unsaved configuration that repeats one point of a sweep. In debug mode it suspends
   * before that write; the power is then cut and returns, as in the sweep.
   */
  public static ILaunchConfiguration forSweepPoint(ILaunchConfiguration sweep, long point)
      throws CoreException {
    ILaunchConfigurationWorkingCopy replay = sweep.copy(sweep.getName() + " at write " + point);
    Attributes.ACTION.set(replay, Attributes.ACTION.get(sweep).single());
    Attributes.KEEP_CHANGES.set(replay, false);
    Attributes.INTERACTIVE.set(replay, false);
    Attributes.POWER_CUT_AT.set(replay, point);
    Attributes.POWER_RETURNS.set(replay, true);
    Attributes.SUSPEND_AT_WRITE.set(replay, point);
    return replay;
  }

  /** Records the format, and ties the configuration to the project that it launches. */
  public static void complete(ILaunchConfigurationWorkingCopy configuration) throws CoreException {
    if (Attributes.FORMAT.get(configuration).isEmpty()) {
      Attributes.FORMAT.set(configuration, Attributes.CURRENT_FORMAT);
    }
    String device = Attributes.DEVICE.get(configuration);
    Optional<IResource> subject =
        WorkspacePaths.resource(Attributes.PACKAGE.get(configuration))
            .or(() -> WorkspacePaths.resource(device));
    configuration.setMappedResources(
        subject.isEmpty() ? null : new IResource[] {subject.get().getProject()});
  }

  /** A project's package is called after the project, since its folder's name says little. */
  public static String nameFor(Path source) {
    Optional<IResource> resource = WorkspacePaths.resourceAt(source);
    return resource.isPresent() && resource.get() instanceof IContainer folder
        ? folder.getProject().getName()
        : String.valueOf(source.getFileName());
  }

  /** Where a project is itself the package, the configurations that it shares are the user's. */
  private static boolean isStoredIn(ILaunchConfiguration configuration, Path source) {
    IFile file = configuration.getFile();
    return file != null
        && WorkspacePaths.resourceAt(source)
            .filter(
                folder ->
                    folder.getType() == IResource.FOLDER
                        && folder.getFullPath().isPrefixOf(file.getFullPath()))
            .isPresent();
  }

  private static boolean installs(ILaunchConfiguration configuration) {
    try {
      return Attributes.ACTION.get(configuration) == LaunchAction.INSTALL;
    } catch (CoreException unreadable) {
      return false;
    }
  }

  private static boolean leadsTo(
      ILaunchConfiguration configuration, Attribute<String> path, Predicate<Path> isWanted) {
    try {
      return isWanted.test(WorkspacePaths.resolve(path.get(configuration)));
    } catch (CoreException leadsNowhere) {
      return false;
    }
  }

  private static ILaunchConfigurationType type() {
    return manager().getLaunchConfigurationType(LaunchIds.CONFIGURATION_TYPE);
  }

  private static ILaunchManager manager() {
    return DebugPlugin.getDefault().getLaunchManager();
  }
}
