package org.recoveryworkbench.ui.internal.subject;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.engine.internal.device.DescriptionFile;

/** Finds the device folders of the workspace. */
public final class Devices {
  private Devices() {}

  /**
   * Returns the project, folder or file that a selected element or an editor's input stands for.
   */
  public static Optional<IResource> resourceOf(@Nullable Object element) {
    IResource resource = Adapters.adapt(element, IResource.class);
    return resource == null || resource.getProject() == null
        ? Optional.empty()
        : Optional.of(resource);
  }

  /** Returns the device whose folder holds a resource. */
  public static Optional<StoredDevice> around(IResource resource) {
    for (IResource at = resource; at.getType() != IResource.ROOT; at = at.getParent()) {
      if (at instanceof IContainer folder && isDevice(folder)) {
        return Optional.of(new StoredDevice(folder.getLocation().toPath()));
      }
    }
    return Optional.empty();
  }

  /** Returns the devices in a project or in the workspace, from its tree in memory. */
  public static List<StoredDevice> in(IContainer container) {
    List<StoredDevice> found = new ArrayList<>();
    try {
      container.accept(
          proxy -> {
            if (proxy.getName().equals(DescriptionFile.NAME)) {
              around(proxy.requestResource()).ifPresent(found::add);
            }
            return true;
          },
          IResource.NONE);
    } catch (CoreException closedMeanwhile) {
      return List.of();
    }
    return found;
  }

  private static boolean isDevice(IContainer folder) {
    return folder.findMember(DescriptionFile.NAME) instanceof IFile && folder.getLocation() != null;
  }
}
