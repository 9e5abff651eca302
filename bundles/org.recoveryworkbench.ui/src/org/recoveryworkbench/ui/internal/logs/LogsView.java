package org.recoveryworkbench.ui.internal.logs;

import org.eclipse.swt.widgets.Composite;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.parts.LiveView;
import org.recoveryworkbench.ui.internal.parts.Pane;
import org.recoveryworkbench.ui.internal.parts.Texts;
import org.recoveryworkbench.ui.internal.subject.Dump;
import org.recoveryworkbench.ui.internal.subject.OpenDumpHandler;

/** Shows recovery's logs, and points at the cause of a failure. */
public final class LogsView extends LiveView<LogsModel> {
  public static final String ID = UiPlugin.ID + ".logs";
  public static final String SHOW_CAUSE = ID + ".showCause";

  public LogsView() {
    super(
        subject -> !(subject instanceof Dump dump) || dump.kind() != Dump.Kind.MISC,
        "Recovery's logs show here, with the cause of a failure. Run a package, select a device, or "
            + Texts.link(OpenDumpHandler.COMMAND, "open a log or a cache image")
            + " from a phone.");
  }

  @Override
  protected Pane<LogsModel> createPane(Composite parent) {
    return new LogsPane(parent, this);
  }
}
