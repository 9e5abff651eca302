package org.recoveryworkbench.launch.internal.debug;

import org.eclipse.debug.core.model.ISourceLocator;
import org.eclipse.debug.core.model.IStackFrame;

/** Finds the source of a frame: the path of its script. */
public final class ScriptLocator implements ISourceLocator {
  /** A frame with no script is its own source, since null would open "Source not found". */
  @Override
  public Object getSourceElement(IStackFrame frame) {
    return frame instanceof RunFrame ours && ours.place().isPresent()
        ? ours.place().get().script()
        : frame;
  }
}
