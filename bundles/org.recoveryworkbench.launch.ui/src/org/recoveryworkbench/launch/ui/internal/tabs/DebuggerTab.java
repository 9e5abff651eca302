package org.recoveryworkbench.launch.ui.internal.tabs;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.swt.graphics.Image;
import org.recoveryworkbench.launch.internal.config.Attributes;

/** Where the debugger suspends without a breakpoint. */
final class DebuggerTab extends FormTab {
  DebuggerTab() {
    super("Debugger");
  }

  @Override
  public Image getImage() {
    return DebugUITools.getImage(IDebugUIConstants.IMG_ACT_DEBUG);
  }

  @Override
  void fill(Form form) {
    Form.Relevance runsOnce = action(action -> !action.isSweep());
    form.group("Suspend");
    form.checkBox("At the script's &first statement", Attributes.SUSPEND_AT_START).onlyIf(runsOnce);
    form.checkBox("When the script &aborts", Attributes.SUSPEND_ON_ABORT).onlyIf(runsOnce);
    form.number("Before &write number:", Attributes.SUSPEND_AT_WRITE, "none").onlyIf(runsOnce);
    form.remark("Run > Add Write Breakpoint suspends on a write to a partition or to the BCB.");
  }

  @Override
  void validate(ILaunchConfiguration configuration) throws CoreException {
    Attributes.SUSPEND_AT_WRITE.get(configuration);
    if (Attributes.ACTION.get(configuration).isSweep()) {
      setWarningMessage("A sweep does not suspend. Each failure that it finds can be debugged.");
    }
  }
}
