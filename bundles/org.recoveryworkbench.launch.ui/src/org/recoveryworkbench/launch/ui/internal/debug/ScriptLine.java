package org.recoveryworkbench.launch.ui.internal.debug;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.launch.internal.Statuses;
import org.recoveryworkbench.launch.internal.stepping.Nodes;
import org.recoveryworkbench.launch.ui.internal.Problems;
import org.recoveryworkbench.launch.ui.internal.ScriptEditors;

/**
 * A line of a script in an editor.
 *
 * @param text the script as it is in the editor
 */
record ScriptLine(Path script, String text, int line) {
  static Optional<ScriptLine> of(@Nullable Object part, @Nullable ISelection selection) {
    return selection instanceof ITextSelection text
        ? of(part, text.getStartLine() + 1)
        : Optional.empty();
  }

  static Optional<ScriptLine> of(@Nullable Object part, int line) {
    return part instanceof ITextEditor editor
        ? ScriptEditors.scriptOf(editor)
            .map(script -> new ScriptLine(script, ScriptEditors.document(editor).get(), line))
        : Optional.empty();
  }

  /** Returns the nearest line that a run can stop at. This parses the script. */
  private int stop() throws CoreException {
    try {
      return Nodes.breakpointLine(Script.parse(text), line)
          .orElseThrow(
              () -> Statuses.error("The script has no statement at or after line " + line + "."));
    } catch (IOException e) {
      throw Statuses.error(e);
    }
  }

  /**
   * Does something with {@link #stop} in the background, as parsing a long script takes a while.
   */
  void withStop(String jobName, StopAction action) {
    Job job =
        Job.create(
            jobName,
            monitor -> {
              try {
                action.run(stop());
              } catch (CoreException problem) {
                Problems.showInStatusLine(problem);
              }
              return Status.OK_STATUS;
            });
    job.setSystem(true);
    job.schedule();
  }

  /** Does something with a line. */
  interface StopAction {
    void run(int line) throws CoreException;
  }
}
