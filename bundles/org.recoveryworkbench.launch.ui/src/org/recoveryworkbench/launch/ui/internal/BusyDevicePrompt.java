package org.recoveryworkbench.launch.ui.internal;

import org.eclipse.core.runtime.IStatus;
import org.eclipse.debug.core.IStatusHandler;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;

/** Asks whether to end the run that holds the device which a launch needs. */
public final class BusyDevicePrompt implements IStatusHandler {
  @Override
  public Boolean handleStatus(IStatus status, Object source) {
    LaunchedRun other = (LaunchedRun) source;
    String message =
        "'%s' is still %s on %s, and a device runs one launch at a time."
            .formatted(
                other.name(), other.isSuspended() ? "suspended" : "running", other.deviceName());
    return MessageDialog.open(
            MessageDialog.QUESTION,
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
            "Device in Use",
            message,
            SWT.NONE,
            "&Terminate and Launch",
            IDialogConstants.CANCEL_LABEL)
        == 0;
  }
}
