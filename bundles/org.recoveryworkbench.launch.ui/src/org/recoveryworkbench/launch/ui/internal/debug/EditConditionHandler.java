package org.recoveryworkbench.launch.ui.internal.debug;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.recoveryworkbench.launch.internal.breakpoints.ScriptBreakpoint;
import org.recoveryworkbench.launch.internal.stepping.Watches;
import org.recoveryworkbench.launch.ui.internal.Problems;

/** Edits the condition of the selected breakpoint, or of one on a line of the editor. */
public final class EditConditionHandler extends AbstractHandler {
  private static final String ON_RULER = "org.recoveryworkbench.launch.ui.editCondition.onRuler";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement()
        instanceof ScriptBreakpoint selected) {
      ask(shell, selected.condition()).ifPresent(condition -> apply(selected, condition));
    } else {
      lineOf(event).ifPresent(line -> edit(shell, line));
    }
    return null;
  }

  private static void edit(Shell shell, ScriptLine line) {
    Optional<ScriptBreakpoint> known = ScriptBreakpoint.at(line.script(), line.line());
    ask(shell, known.map(ScriptBreakpoint::condition).orElse(""))
        .ifPresent(
            condition ->
                line.withStop(
                    "Setting breakpoint",
                    stop ->
                        (known.isPresent()
                                ? known.get()
                                : ScriptBreakpoint.add(line.script(), stop))
                            .setCondition(condition)));
  }

  private static Optional<ScriptLine> lineOf(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    IVerticalRulerInfo ruler = Adapters.adapt(editor, IVerticalRulerInfo.class);
    return ruler != null && Boolean.parseBoolean(event.getParameter(ON_RULER))
        ? ScriptLine.of(editor, ruler.getLineOfLastMouseButtonActivity() + 1)
        : ScriptLine.of(editor, HandlerUtil.getCurrentSelection(event));
  }

  private static Optional<String> ask(Shell shell, String condition) {
    InputDialog dialog =
        new InputDialog(
            shell,
            "Breakpoint Condition",
            "&Suspend only if this edify expression is true, such as is_mounted(\"/system\").\nLeave it empty to suspend every time.",
            condition,
            EditConditionHandler::objection);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
  }

  private static void apply(ScriptBreakpoint breakpoint, String condition) {
    try {
      breakpoint.setCondition(condition);
    } catch (CoreException problem) {
      Problems.show(problem);
    }
  }

  private static @Nullable String objection(String condition) {
    Optional<String> objection =
        condition.isBlank() ? Optional.empty() : Watches.objection(condition);
    return objection.isPresent() ? objection.get() : null;
  }
}
