package org.recoveryworkbench.launch.ui.internal.debug;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IExpressionManager;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.IWatchExpression;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.recoveryworkbench.launch.ui.internal.Problems;

/** Adds the selected text of a script to the Expressions view. */
public final class WatchHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getCurrentSelection(event) instanceof ITextSelection selection
        && selection.getLength() > 0) {
      watch(selection.getText().strip());
    }
    try {
      HandlerUtil.getActiveWorkbenchWindow(event)
          .getActivePage()
          .showView(IDebugUIConstants.ID_EXPRESSION_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException problem) {
      Problems.show(problem);
    }
    return null;
  }

  private static void watch(String text) {
    IExpressionManager expressions = DebugPlugin.getDefault().getExpressionManager();
    IWatchExpression watch = expressions.newWatchExpression(text);
    expressions.addExpression(watch);
    if (DebugUITools.getDebugContext() instanceof IDebugElement context) {
      watch.setExpressionContext(context);
    }
  }
}
