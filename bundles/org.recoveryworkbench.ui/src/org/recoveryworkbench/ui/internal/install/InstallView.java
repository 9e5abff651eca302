package org.recoveryworkbench.ui.internal.install;

import org.eclipse.swt.widgets.Composite;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.parts.LiveView;
import org.recoveryworkbench.ui.internal.parts.Pane;
import org.recoveryworkbench.ui.internal.parts.Texts;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;
import org.recoveryworkbench.ui.internal.wizards.ImportPackageWizard;
import org.recoveryworkbench.ui.internal.wizards.NewPackageWizard;

/** Shows how a run goes: its progress, stages, written blocks and assumptions; or a sweep's. */
public final class InstallView extends LiveView<InstallModel> {
  public static final String ID = UiPlugin.ID + ".install";

  public InstallView() {
    super(
        FollowedRun.class::isInstance,
        "A run shows here, with its stages, the blocks that it writes and what had to be assumed.\n\nOpen a package's script and press Run, "
            + Texts.link(NewPackageWizard.COMMAND, "create a package project")
            + " or "
            + Texts.link(ImportPackageWizard.COMMAND, "import an OTA zip")
            + ".");
  }

  @Override
  protected Pane<InstallModel> createPane(Composite parent) {
    return new InstallPane(parent, this);
  }
}
