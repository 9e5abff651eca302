package org.recoveryworkbench.ui.internal;

import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.osgi.framework.BundleContext;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;
import org.recoveryworkbench.ui.internal.subject.Subjects;

/** Holds what the views of all windows share. */
public final class UiPlugin extends AbstractUIPlugin {
  public static final String ID = "org.recoveryworkbench.ui";

  private static final Subjects SUBJECTS = new Subjects();

  public static Subjects subjects() {
    return SUBJECTS;
  }

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    LaunchedRuns.addListener(SUBJECTS);
    LaunchedRuns.all().forEach(SUBJECTS::adopt);
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    LaunchedRuns.removeListener(SUBJECTS);
    super.stop(context);
  }
}
