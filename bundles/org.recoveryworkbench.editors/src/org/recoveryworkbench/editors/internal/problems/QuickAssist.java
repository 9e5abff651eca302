package org.recoveryworkbench.editors.internal.problems;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.recoveryworkbench.editors.internal.Documents;
import org.recoveryworkbench.editors.internal.Icons;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

/**
 * Makes Ctrl+1 work anywhere on a problem's line, and outside the workspace. The Generic Editor
 * itself offers the fixes of the markers under the caret.
 */
public final class QuickAssist implements IQuickAssistProcessor {
  @Override
  @NonNullByDefault({})
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ISourceViewer viewer = context.getSourceViewer();

    Source source = Source.of(viewer.getDocument().get());
    Span selected = Span.of(context.getOffset(), Math.max(0, context.getLength()));
    Span line = source.line(source.lineOf(selected.start()));
    return Underline.in(viewer).stream()
        .filter(
            problem ->
                line.touches(problem.span().start()) || problem.span().touches(selected.start()))
        .filter(problem -> !isOfferedAlready(problem, selected))
        .flatMap(problem -> problem.fixes().stream())
        .map(fix -> new FixProposal(viewer, fix))
        .toArray(ICompletionProposal[]::new);
  }

  private static boolean isOfferedAlready(Underline problem, Span selected) {
    return problem.isMarker()
        && problem.span().touches(selected.start())
        && problem.span().touches(selected.end());
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return ProblemAnnotation.problemOf(annotation)
        .filter(p -> !p.fixLabels().isEmpty())
        .isPresent();
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private record FixProposal(ISourceViewer viewer, QuickFix fix) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      Documents.editorOf(viewer).ifPresent(fix::apply);
    }

    @Override
    public String getDisplayString() {
      return fix.label();
    }

    @Override
    public Image getImage() {
      return Icons.fix();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }
  }
}
