package org.recoveryworkbench.launch.internal.breakpoints;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.debug.core.model.Breakpoint;
import org.recoveryworkbench.launch.internal.LaunchIds;

/** What the breakpoints of this debug model share. */
public abstract class RecoveryBreakpoint extends Breakpoint {
  private static final String FORMAT = LaunchIds.PLUGIN + ".format";
  private static final int CURRENT_FORMAT = 1;

  @Override
  public String getModelIdentifier() {
    return LaunchIds.DEBUG_MODEL;
  }

  /** Returns what the Breakpoints view and the ruler call this breakpoint. */
  public abstract String label();

  /** Tells whether a run is to stop here, which "Skip All Breakpoints" overrules. */
  public boolean isActive() {
    try {
      return isEnabled() && manager().isEnabled();
    } catch (CoreException justDeleted) {
      return false;
    }
  }

  void createMarker(IResource resource, String type, Map<String, Object> attributes)
      throws CoreException {
    Map<String, Object> all = new HashMap<>(attributes);
    all.put(FORMAT, CURRENT_FORMAT);
    all.put(ID, LaunchIds.DEBUG_MODEL);
    all.put(ENABLED, true);
    setMarker(resource.createMarker(type, all));
    updateMessage();
  }

  void updateMessage() throws CoreException {
    setAttribute(IMarker.MESSAGE, label());
  }

  String text(String attribute) {
    return getMarker().getAttribute(attribute, "");
  }

  static <T extends RecoveryBreakpoint> List<T> registered(Class<T> type) {
    return Arrays.stream(manager().getBreakpoints(LaunchIds.DEBUG_MODEL))
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  static IBreakpointManager manager() {
    return DebugPlugin.getDefault().getBreakpointManager();
  }
}
