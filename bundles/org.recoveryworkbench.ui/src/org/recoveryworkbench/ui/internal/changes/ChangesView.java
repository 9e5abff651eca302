package org.recoveryworkbench.ui.internal.changes;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.parts.LiveView;
import org.recoveryworkbench.ui.internal.parts.Pane;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;

/** Lists what a run added, changed and removed. */
public final class ChangesView extends LiveView<List<Change>> {
  public static final String ID = UiPlugin.ID + ".changes";
  public static final String COMPARE = ID + ".compare";

  public ChangesView() {
    super(
        subject -> subject instanceof FollowedRun run && run.launched().run().isPresent(),
        "The files that a run adds, changes and removes show here, ready to compare. Choose Run As > Recovery Install on a package.");
  }

  @Override
  protected Pane<List<Change>> createPane(Composite parent) {
    return new ChangesPane(parent, this);
  }
}
