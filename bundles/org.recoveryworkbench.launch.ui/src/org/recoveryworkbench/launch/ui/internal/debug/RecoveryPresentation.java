package org.recoveryworkbench.launch.ui.internal.debug;

import java.nio.file.Path;
import java.util.StringJoiner;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IEditorInput;
import org.recoveryworkbench.editors.internal.Ids;
import org.recoveryworkbench.launch.internal.breakpoints.RecoveryBreakpoint;
import org.recoveryworkbench.launch.internal.breakpoints.ScriptBreakpoint;
import org.recoveryworkbench.launch.internal.debug.RunFrame;
import org.recoveryworkbench.launch.internal.debug.RunThread;
import org.recoveryworkbench.launch.ui.internal.Icon;
import org.recoveryworkbench.launch.ui.internal.ScriptEditors;

/** Labels, images and editors for the elements of the debug model. */
public final class RecoveryPresentation extends BaseLabelProvider
    implements IDebugModelPresentation {
  /** Returns null where the Platform's own label will do. */
  @Override
  public @Nullable String getText(Object element) {
    if (element instanceof RecoveryBreakpoint breakpoint) {
      return breakpoint.label();
    }
    if (element instanceof RunFrame frame) {
      return frame.getName() + frame.place().map(place -> " line: " + place.line()).orElse("");
    }
    return element instanceof RunThread thread
        ? thread.getName() + " (" + state(thread) + ")"
        : null;
  }

  @Override
  public @Nullable Image getImage(Object element) {
    if (!(element instanceof RecoveryBreakpoint breakpoint) || !breakpoint.isActive()) {
      return null;
    }
    if (breakpoint instanceof ScriptBreakpoint onLine) {
      return onLine.condition().isEmpty() ? null : Icon.CONDITIONAL_BREAKPOINT.image();
    }
    return Icon.WRITE_BREAKPOINT.image();
  }

  @Override
  public void computeDetail(IValue value, IValueDetailListener listener) {
    try {
      StringJoiner parts = new StringJoiner("\n").setEmptyValue(value.getValueString());
      for (IVariable part : value.getVariables()) {
        parts.add(part.getName() + " = " + part.getValue().getValueString());
      }
      listener.detailComputed(value, parts.toString());
    } catch (DebugException e) {
      listener.detailComputed(value, e.getMessage());
    }
  }

  @Override
  public @Nullable IEditorInput getEditorInput(Object element) {
    if (element instanceof ScriptBreakpoint breakpoint && breakpoint.script().isPresent()) {
      return ScriptEditors.input(breakpoint.script().get());
    }
    return element instanceof Path script ? ScriptEditors.input(script) : null;
  }

  @Override
  public String getEditorId(IEditorInput input, Object element) {
    return Ids.EDITOR;
  }

  @Override
  public void setAttribute(String attribute, Object value) {
    // Values have no types whose names could be shown or hidden.
  }

  private static String state(RunThread thread) {
    if (thread.isTerminated()) {
      return "Terminated";
    }
    return thread
        .suspension()
        .map(held -> held.reason().isEmpty() ? "Suspended" : "Suspended: " + held.reason())
        .orElse(thread.isStepping() ? "Stepping" : "Running");
  }
}
