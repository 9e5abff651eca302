package org.recoveryworkbench.editors.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IPath;

/** Reads a resource delta for what can change a finding. */
public final class Changes {
  private static final int CONTENT =
      IResourceDelta.CONTENT | IResourceDelta.REPLACED | IResourceDelta.OPEN;

  private Changes() {}

  /** Returns the files and folders that came, went or were written. Markers do not count. */
  public static List<Path> locationsIn(IResourceDelta delta) {
    List<Path> locations = new ArrayList<>();
    IPath location = delta.getResource().getLocation();
    if (location != null
        && (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & CONTENT) != 0)) {
      locations.add(location.toPath());
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      locations.addAll(locationsIn(child));
    }
    return locations;
  }
}
