package org.recoveryworkbench.launch.ui.internal.debug;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.recoveryworkbench.launch.internal.breakpoints.ScriptBreakpoint;
import org.recoveryworkbench.launch.ui.internal.ScriptEditors;

/** Sets and removes line breakpoints from an editor's ruler and from Toggle Breakpoint. */
final class BreakpointToggler implements IToggleBreakpointsTarget {
  @Override
  public boolean canToggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
    return selection instanceof ITextSelection && ScriptEditors.scriptOf(part).isPresent();
  }

  @Override
  public void toggleLineBreakpoints(IWorkbenchPart part, ISelection selection)
      throws CoreException {
    Optional<ScriptLine> clicked = ScriptLine.of(part, selection);
    if (clicked.isEmpty()) {
      return;
    }
    Path script = clicked.get().script();
    if (!remove(script, clicked.get().line())) {
      clicked
          .get()
          .withStop(
              "Toggling breakpoint",
              line -> {
                if (!remove(script, line)) {
                  ScriptBreakpoint.add(script, line);
                }
              });
    }
  }

  @Override
  public boolean canToggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
    return false;
  }

  @Override
  public void toggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {}

  @Override
  public boolean canToggleWatchpoints(IWorkbenchPart part, ISelection selection) {
    return false;
  }

  @Override
  public void toggleWatchpoints(IWorkbenchPart part, ISelection selection) {}

  private static boolean remove(Path script, int line) throws CoreException {
    Optional<ScriptBreakpoint> breakpoint = ScriptBreakpoint.at(script, line);
    if (breakpoint.isPresent()) {
      breakpoint.get().delete();
    }
    return breakpoint.isPresent();
  }
}
