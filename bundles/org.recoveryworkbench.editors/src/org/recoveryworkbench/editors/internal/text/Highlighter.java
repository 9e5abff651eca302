package org.recoveryworkbench.editors.internal.text;

import java.util.Locale;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;
import org.recoveryworkbench.editors.internal.Ids;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.Token;

/** Colours a document with its language's tokens and the colours of the current theme. */
public final class Highlighter extends PresentationReconciler {
  private static final String COLOUR_PREFIX = Ids.PLUGIN + ".colour.";

  private final IThemeManager themes = PlatformUI.getWorkbench().getThemeManager();
  private IPropertyChangeListener themeListener = event -> {};

  public Highlighter() {
    Painter painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    themeListener =
        event -> {
          if (event.getProperty().startsWith(COLOUR_PREFIX)) {
            viewer.invalidateTextPresentation();
          }
        };
    themes.addPropertyChangeListener(themeListener);
  }

  @Override
  public void uninstall() {
    themes.removePropertyChangeListener(themeListener);
    super.uninstall();
  }

  private StyleRange styleOf(Token.Style style, int start, int end) {
    String id = COLOUR_PREFIX + style.name().toLowerCase(Locale.ROOT);
    Color colour = themes.getCurrentTheme().getColorRegistry().get(id);
    boolean bold = style == Token.Style.KEYWORD || style == Token.Style.MOUNT_POINT;
    return new StyleRange(start, end - start, colour, null, bold ? SWT.BOLD : SWT.NORMAL);
  }

  private final class Painter implements IPresentationDamager, IPresentationRepairer {
    private TokenIndex index = new TokenIndex(new Document());

    @Override
    public void setDocument(IDocument document) {
      index = new TokenIndex(document);
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean changed) {
      Span damage = index.update(event);
      return new Region(damage.start(), damage.length());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      Span span = Span.of(damage.getOffset(), damage.getLength());
      presentation.setDefaultStyleRange(new StyleRange(span.start(), span.length(), null, null));
      for (Token token : index.tokensIn(span)) {
        int start = Math.max(token.span().start(), span.start());
        presentation.addStyleRange(
            styleOf(token.style(), start, Math.min(token.span().end(), span.end())));
      }
    }
  }
}
