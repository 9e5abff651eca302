package org.recoveryworkbench.launch.internal.breakpoints;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.model.ILineBreakpoint;
import org.recoveryworkbench.launch.internal.LaunchIds;
import org.recoveryworkbench.launch.internal.WorkspacePaths;

/** Suspends a script before a line, if its condition holds. */
public final class ScriptBreakpoint extends RecoveryBreakpoint implements ILineBreakpoint {
  private static final String MARKER = LaunchIds.PLUGIN + ".scriptBreakpoint";
  private static final String CONDITION = LaunchIds.PLUGIN + ".condition";

  /** The path of a script outside the workspace, whose markers are on the workspace root. */
  public static final String EXTERNAL_FILE = LaunchIds.PLUGIN + ".externalFile";

  /** Sets a breakpoint, or returns the one that the line has. */
  public static ScriptBreakpoint add(Path script, int line) throws CoreException {
    Optional<ScriptBreakpoint> known = at(script, line);
    if (known.isPresent()) {
      return known.get();
    }
    ScriptBreakpoint breakpoint = create(script, line);
    manager().addBreakpoint(breakpoint);
    return breakpoint;
  }

  public static Optional<ScriptBreakpoint> at(Path script, int line) {
    return registered(ScriptBreakpoint.class).stream()
        .filter(breakpoint -> breakpoint.isAt(script, line))
        .findFirst();
  }

  private static ScriptBreakpoint create(Path script, int line) throws CoreException {
    ScriptBreakpoint breakpoint = new ScriptBreakpoint();
    Optional<IResource> file = WorkspacePaths.resourceAt(script);
    if (file.isPresent()) {
      breakpoint.createMarker(file.get(), MARKER, Map.of(IMarker.LINE_NUMBER, line));
    } else {
      breakpoint.createMarker(
          ResourcesPlugin.getWorkspace().getRoot(),
          MARKER,
          Map.of(IMarker.LINE_NUMBER, line, EXTERNAL_FILE, script.toString()));
    }
    return breakpoint;
  }

  public boolean isAt(Path file, int line) {
    return getLineNumber() == line && script().equals(Optional.of(file));
  }

  public Optional<Path> script() {
    String external = text(EXTERNAL_FILE);
    if (!external.isEmpty()) {
      return Optional.of(Path.of(external));
    }
    IPath location = getMarker().getResource().getLocation();
    return location == null ? Optional.empty() : Optional.of(location.toFile().toPath());
  }

  /** Returns an edify expression, or nothing but "" where the breakpoint always suspends. */
  public String condition() {
    return text(CONDITION);
  }

  public void setCondition(String expression) throws CoreException {
    setAttribute(CONDITION, expression.strip());
    updateMessage();
  }

  @Override
  public String label() {
    // Every package has an updater-script, so its name alone does not tell breakpoints apart.
    IResource resource = getMarker().getResource();
    String owner = resource instanceof IFile ? resource.getProject().getName() + ": " : "";
    String file = script().map(path -> String.valueOf(path.getFileName())).orElse("");
    String where = "%s%s [line: %d]".formatted(owner, file, getLineNumber());
    return condition().isEmpty() ? where : where + " if " + condition();
  }

  @Override
  public int getLineNumber() {
    return getMarker().getAttribute(IMarker.LINE_NUMBER, -1);
  }

  @Override
  public int getCharStart() {
    return -1;
  }

  @Override
  public int getCharEnd() {
    return -1;
  }
}
