package org.recoveryworkbench.editors.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.recoveryworkbench.editors.internal.Documents;
import org.recoveryworkbench.editors.internal.Ids;

/**
 * Turns on our key bindings and menu items while one of our editors is active. The Generic Editor
 * has one scope for every language, in which they would clash with those of other plug-ins; a
 * reconciler is its only hook that lives as long as the editor.
 */
public final class KeyScope implements IReconciler {
  private final IContextService contexts =
      PlatformUI.getWorkbench().getService(IContextService.class);
  private final List<IContextActivation> activations = new ArrayList<>();

  @Override
  public void install(ITextViewer viewer) {
    activations.add(contexts.activateContext(Ids.KEY_SCOPE, new WhileActive(viewer)));
  }

  @Override
  public void uninstall() {
    contexts.deactivateContexts(activations);
    activations.clear();
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private static final class WhileActive extends Expression {
    private final ITextViewer viewer;

    WhileActive(ITextViewer viewer) {
      this.viewer = viewer;
    }

    @Override
    public void collectExpressionInfo(ExpressionInfo info) {
      info.addVariableNameAccess(ISources.ACTIVE_PART_NAME);
    }

    @Override
    public EvaluationResult evaluate(IEvaluationContext context) {
      return EvaluationResult.valueOf(
          context.getVariable(ISources.ACTIVE_PART_NAME) instanceof ITextEditor editor
              && Documents.viewerOf(editor).filter(viewer::equals).isPresent());
    }
  }
}
