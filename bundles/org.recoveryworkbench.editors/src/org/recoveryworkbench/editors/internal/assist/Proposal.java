package org.recoveryworkbench.editors.internal.assist;

import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension5;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.recoveryworkbench.editors.internal.Documents;
import org.recoveryworkbench.editors.internal.Icons;
import org.recoveryworkbench.language.internal.Completion;
import org.recoveryworkbench.language.internal.Snippet;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.TextEdit;

/** One proposal in the list. Applying it lets Tab walk through its placeholders. */
final class Proposal
    implements ICompletionProposal,
        ICompletionProposalExtension2,
        ICompletionProposalExtension3,
        ICompletionProposalExtension5,
        ICompletionProposalExtension6 {
  private final Completion completion;
  private final Snippet snippet;
  private final int start;

  /** How much text after the caret is replaced as well. */
  private final int overwritten;

  Proposal(Completion completion, String lineBreak, int caret) {
    this.completion = completion;
    this.snippet = completion.snippet().withLineBreaks(lineBreak);
    this.start = completion.replaced().start();
    this.overwritten = Math.max(0, completion.replaced().end() - caret);
  }

  Span typed(int caret) {
    return new Span(Math.min(start, caret), caret);
  }

  /** A word that is complete is not proposed, so that Enter after it starts a new line. */
  boolean addsTo(String typed) {
    return !snippet.text().equals(typed);
  }

  @Override
  public boolean validate(IDocument document, int caret, DocumentEvent event) {
    if (caret < start || caret > document.getLength()) {
      return false;
    }
    String typed = document.get().substring(start, caret);
    String label = completion.label().toLowerCase(Locale.ROOT);
    return addsTo(typed)
        && (label.contains(typed.toLowerCase(Locale.ROOT)) || snippet.text().startsWith(typed));
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
    Point selected = viewer.getSelectedRange(); // A placeholder, say.
    Span replaced = new Span(start, Math.max(caret + overwritten, selected.x + selected.y));
    Documents.apply(viewer, List.of(new TextEdit(replaced, snippet.text())));
    if (!snippet.placeholders().isEmpty()) {
      try {
        enterLinkedMode(viewer);
      } catch (BadLocationException e) {
        throw new IllegalStateException("A placeholder lies outside its snippet", e);
      }
    } else if (snippet.text().endsWith("/")) {
      viewer.getTextWidget().getDisplay().asyncExec(() -> proposeAgain(viewer));
    }
  }

  private static void proposeAgain(ITextViewer viewer) {
    ITextOperationTarget target = viewer.getTextOperationTarget();
    if (target.canDoOperation(ISourceViewer.CONTENTASSIST_PROPOSALS)) {
      target.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    }
  }

  private void enterLinkedMode(ITextViewer viewer) throws BadLocationException {
    LinkedModeModel model = new LinkedModeModel();
    for (List<Span> stop : snippet.stops()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      for (Span span : stop) {
        group.addPosition(
            new LinkedPosition(
                viewer.getDocument(),
                start + span.start(),
                span.length(),
                LinkedPositionGroup.NO_STOP));
      }
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI ui = new EditorLinkedModeUI(model, viewer);
    ui.setExitPosition(viewer, start + snippet.text().length(), 0, Integer.MAX_VALUE);
    ui.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    ui.enter();
  }

  @Override
  public void apply(IDocument document) {
    throw new UnsupportedOperationException("Linked mode needs the viewer");
  }

  @Override
  public Point getSelection(IDocument document) {
    Span first =
        snippet.placeholders().stream().findFirst().orElse(Span.at(snippet.text().length()));
    return new Point(start + first.start(), first.length());
  }

  @Override
  public StyledString getStyledDisplayString() {
    StyledString label = new StyledString(completion.label());
    return completion.detail().isEmpty()
        ? label
        : label.append("  " + completion.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public Image getImage() {
    return Icons.of(completion.kind());
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null; // The list asks for the Help itself.
  }

  @Override
  public @Nullable Object getAdditionalProposalInfo(IProgressMonitor monitor) {
    return completion.help().isPresent() ? completion.help().get() : null;
  }

  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return Popup.BESIDE_LIST;
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument document, int caret) {
    return completion.label();
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int caret) {
    return start;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {
    // A selected proposal shows nothing in the text.
  }

  @Override
  public void unselected(ITextViewer viewer) {
    // Likewise.
  }
}
