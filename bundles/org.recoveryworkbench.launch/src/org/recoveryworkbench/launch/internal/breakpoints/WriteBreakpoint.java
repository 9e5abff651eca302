package org.recoveryworkbench.launch.internal.breakpoints;

import java.util.Map;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.recoveryworkbench.launch.internal.LaunchIds;

/** Suspends any run that writes to a partition, or to the bootloader control block. */
public final class WriteBreakpoint extends RecoveryBreakpoint {
  /** The target that stands for the control block, which is only a part of misc. */
  public static final String BCB = "BCB";

  private static final String MARKER = LaunchIds.PLUGIN + ".writeBreakpoint";
  private static final String TARGET = LaunchIds.PLUGIN + ".target";

  /**
   * Sets a breakpoint, or enables the one that the target has.
   *
   * @param target a partition's name or mount point, or {@link #BCB}
   */
  public static WriteBreakpoint add(String target) throws CoreException {
    for (WriteBreakpoint known : registered(WriteBreakpoint.class)) {
      if (known.target().equals(target)) {
        known.setEnabled(true);
        return known;
      }
    }
    WriteBreakpoint breakpoint = new WriteBreakpoint();
    breakpoint.createMarker(
        ResourcesPlugin.getWorkspace().getRoot(), MARKER, Map.of(TARGET, target));
    manager().addBreakpoint(breakpoint);
    return breakpoint;
  }

  public String target() {
    return text(TARGET);
  }

  public boolean watchesBcb() {
    return target().equalsIgnoreCase(BCB);
  }

  @Override
  public String label() {
    return watchesBcb() ? "Write to the BCB" : "Write to " + target();
  }
}
