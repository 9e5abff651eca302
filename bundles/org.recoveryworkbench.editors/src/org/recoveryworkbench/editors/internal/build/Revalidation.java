package org.recoveryworkbench.editors.internal.build;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.recoveryworkbench.editors.internal.Ids;
import org.recoveryworkbench.editors.internal.problems.LiveValidation;

/** For a change that no file of the project shows, such as a new vendor function. */
public final class Revalidation {
  private Revalidation() {}

  /** Validates the project's files again, soon and in the background. Any thread may ask. */
  public static void request(IProject project) {
    LiveValidation.repeatAll();
    ICoreRunnable build =
        monitor -> {
          if (RecoveryNature.isOn(project) && project.getWorkspace().isAutoBuilding()) {
            project.build(IncrementalProjectBuilder.FULL_BUILD, Ids.BUILDER, null, monitor);
          }
        };
    Job.create("Validating " + project.getName(), build).schedule();
  }
}
