package org.recoveryworkbench.editors.internal.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.MarkerAnnotation;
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
    IAnnotationModel model = viewer.getAnnotationModel();
    Source source = Source.of(viewer.getDocument().get());
    Span selected = Span.of(context.getOffset(), Math.max(0, context.getLength()));
    Span line = source.line(source.lineOf(selected.start()));
    List<FixProposal> proposals = new ArrayList<>();
    for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
      Annotation annotation = all.next();
      Position position = model.getPosition(annotation);
      Span span = position == null ? Span.at(-1) : Span.of(position.offset, position.length);
      boolean offeredAlready =
          annotation instanceof MarkerAnnotation
              && span.touches(selected.start())
              && span.touches(selected.end());
      if (!offeredAlready && (line.touches(span.start()) || span.touches(selected.start()))) {
        ProblemAnnotation.problemOf(annotation).ifPresent(p -> add(p, span.start(), proposals));
      }
    }
    proposals.sort(Comparator.comparingInt(FixProposal::offset));
    return proposals.toArray(ICompletionProposal[]::new);
  }

  private static void add(Problem problem, int offset, List<FixProposal> proposals) {
    for (String label : problem.fixLabels()) {
      proposals.add(new FixProposal(new QuickFix(problem.code(), label), offset));
    }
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

  private record FixProposal(QuickFix fix, int offset) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      fix.apply(page.getActiveEditor(), offset);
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
