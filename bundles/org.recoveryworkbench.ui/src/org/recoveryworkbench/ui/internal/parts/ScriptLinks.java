package org.recoveryworkbench.ui.internal.parts;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.launch.ui.internal.ScriptEditors;
import org.recoveryworkbench.ui.internal.subject.Dump;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;
import org.recoveryworkbench.ui.internal.subject.StoredDevice;
import org.recoveryworkbench.ui.internal.subject.Subject;
import org.recoveryworkbench.ui.internal.wizards.Projects;

/** Opens the script lines that messages name. */
public final class ScriptLinks {
  private ScriptLinks() {}

  /**
   * Returns what opens a line of a subject's script. That of a stored device or a dump is taken to
   * be the script of its project.
   */
  public static Optional<IntConsumer> of(Subject subject) {
    return script(subject).map(script -> line -> ScriptEditors.open(script, line));
  }

  private static Optional<Path> script(Subject subject) {
    if (subject instanceof FollowedRun run) {
      return run.launched().script();
    }
    Path location = subject instanceof Dump dump ? dump.file() : ((StoredDevice) subject).folder();
    return WorkspacePaths.resourceAt(location)
        .flatMap(resource -> Projects.script(resource.getProject()))
        .flatMap(ScriptEditors::locationOf);
  }
}
