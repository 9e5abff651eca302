package org.recoveryworkbench.editors.internal.assist;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.language.internal.Link;
import org.recoveryworkbench.language.internal.Source;

/** Finds where Ctrl-click and F3 lead. */
public final class LinkDetector extends AbstractHyperlinkDetector {
  @Override
  @NonNullByDefault({})
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean many) {
    ITextEditor editor = getAdapter(ITextEditor.class);
    if (editor == null || SourceFile.kindOf(editor.getEditorInput().getName()).isEmpty()) {
      return null;
    }
    IDocument document = viewer.getDocument();
    Optional<Link> link =
        SourceFile.of(document)
            .service()
            .flatMap(service -> service.link(Source.of(document.get()), region.getOffset()));
    return link.isPresent() ? new IHyperlink[] {new FileLink(editor, link.get())} : null;
  }
}
