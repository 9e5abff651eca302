package org.recoveryworkbench.editors.internal.assist;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ISourceViewer;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.editors.internal.problems.Underline;
import org.recoveryworkbench.language.internal.Hover;
import org.recoveryworkbench.language.internal.Source;

/** Shows the problems under the pointer with their fixes, else the help of what is there. */
public final class SourceHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  /** The UI thread asks for the region, so it is found without the language. */
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    String text = viewer.getDocument().get();
    int start = offset;
    int end = offset;
    while (end < text.length() && isInWord(text.charAt(end))) {
      end++;
    }
    while (end > offset && start > 0 && isInWord(text.charAt(start - 1))) {
      start--;
    }
    List<Underline> problems = problemsAt(viewer, offset);
    if (!problems.isEmpty()) {
      end = Math.max(end, offset + 1);
    }
    for (Underline problem : problems) {
      start = Math.max(start, problem.span().start());
      end = Math.min(end, problem.span().end());
    }
    return new Region(start, end - start);
  }

  @Override
  public @Nullable Object getHoverInfo2(ITextViewer viewer, IRegion region) {
    IDocument document = viewer.getDocument();
    if (document == null || region == null || region.getLength() == 0) {
      return null;
    }
    int middle = region.getOffset() + region.getLength() / 2;
    List<Underline> problems = problemsAt(viewer, middle);
    if (!problems.isEmpty()) {
      return new Popup.Problems(viewer, problems);
    }
    Optional<Hover> hover =
        SourceFile.of(document)
            .service()
            .flatMap(service -> service.hover(Source.of(document.get()), middle));
    return hover.isPresent() ? hover.get().help() : null;
  }

  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return null; // Editors ask for getHoverInfo2.
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return Popup.HOVER;
  }

  private static List<Underline> problemsAt(ITextViewer viewer, int offset) {
    return Underline.in((ISourceViewer) viewer).stream()
        .filter(problem -> problem.span().start() <= offset && offset < problem.span().end())
        .toList();
  }

  private static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || "_./:-".indexOf(c) >= 0;
  }
}
