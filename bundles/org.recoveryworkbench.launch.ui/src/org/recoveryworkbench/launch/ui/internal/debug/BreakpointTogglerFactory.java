package org.recoveryworkbench.launch.ui.internal.debug;

import java.util.Set;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTargetFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.recoveryworkbench.launch.ui.internal.ScriptEditors;

/** Offers script breakpoints in the editors of scripts, and in no other Generic Editor. */
@NonNullByDefault({})
public final class BreakpointTogglerFactory implements IToggleBreakpointsTargetFactory {
  private static final String ID = "org.recoveryworkbench.launch.ui.scriptBreakpoints";

  @Override
  public Set<String> getToggleTargets(IWorkbenchPart part, ISelection selection) {
    return ScriptEditors.scriptOf(part).isPresent() ? Set.of(ID) : Set.of();
  }

  @Override
  public String getDefaultToggleTarget(IWorkbenchPart part, ISelection selection) {
    return ScriptEditors.scriptOf(part).isPresent() ? ID : null;
  }

  @Override
  public IToggleBreakpointsTarget createToggleTarget(String id) {
    return new BreakpointToggler();
  }

  @Override
  public String getToggleTargetName(String id) {
    return "Updater Script Breakpoints";
  }

  @Override
  public String getToggleTargetDescription(String id) {
    return "Suspend an install before a line of its script";
  }
}
