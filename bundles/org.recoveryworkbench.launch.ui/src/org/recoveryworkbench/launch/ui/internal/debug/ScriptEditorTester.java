package org.recoveryworkbench.launch.ui.internal.debug;

import org.eclipse.core.expressions.PropertyTester;
import org.recoveryworkbench.launch.ui.internal.ScriptEditors;

/** Tells whether a part edits an updater script. */
public final class ScriptEditorTester extends PropertyTester {
  @Override
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    return ScriptEditors.scriptOf(receiver).isPresent();
  }
}
