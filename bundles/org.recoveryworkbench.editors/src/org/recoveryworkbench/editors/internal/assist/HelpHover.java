package org.recoveryworkbench.editors.internal.assist;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.language.internal.Hover;
import org.recoveryworkbench.language.internal.Source;

/** Shows the help of what is under the pointer. */
public final class HelpHover implements ITextHover {
  /** The UI thread asks for the region, so it is found without the language: it is the word. */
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
    return new Region(start, end - start);
  }

  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    IDocument document = viewer.getDocument();
    if (document == null || region == null || region.getLength() == 0) {
      return null;
    }
    int middle = region.getOffset() + region.getLength() / 2;
    Optional<Hover> hover =
        SourceFile.of(document)
            .service()
            .flatMap(service -> service.hover(Source.of(document.get()), middle));
    return hover.isPresent() ? HelpMarkup.of(hover.get().help()) : null;
  }

  private static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || "_./:-".indexOf(c) >= 0;
  }
}
