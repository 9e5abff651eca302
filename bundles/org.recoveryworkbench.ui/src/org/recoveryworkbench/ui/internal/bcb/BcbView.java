package org.recoveryworkbench.ui.internal.bcb;

import org.eclipse.swt.widgets.Composite;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.parts.LiveView;
import org.recoveryworkbench.ui.internal.parts.Pane;
import org.recoveryworkbench.ui.internal.parts.Texts;
import org.recoveryworkbench.ui.internal.subject.Dump;
import org.recoveryworkbench.ui.internal.subject.OpenDumpHandler;

/** Shows and edits the bootloader control block. */
public final class BcbView extends LiveView<BcbModel> {
  public static final String ID = UiPlugin.ID + ".bcb";
  public static final String WRITE = ID + ".write";
  public static final String CLEAR = ID + ".clear";

  public BcbView() {
    super(
        subject -> !(subject instanceof Dump dump) || dump.kind() == Dump.Kind.MISC,
        "The bootloader control block tells the next boot what to do. Select a device in the Project Explorer, run a package, or "
            + Texts.link(OpenDumpHandler.COMMAND, "open a misc image")
            + " from a phone.");
  }

  @Override
  protected Pane<BcbModel> createPane(Composite parent) {
    return new BcbPane(parent, this);
  }
}
