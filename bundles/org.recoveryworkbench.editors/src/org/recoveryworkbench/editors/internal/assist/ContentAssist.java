package org.recoveryworkbench.editors.internal.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.language.internal.Source;

/** Offers the language's proposals. The Generic Editor asks for them off the UI thread. */
@NonNullByDefault({})
public final class ContentAssist implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    IDocument document = viewer.getDocument();
    Source source = Source.of(document == null ? "" : document.get());
    if (document == null || offset > source.text().length()) {
      return new ICompletionProposal[0];
    }
    String lineBreak = source.lineEnd() + source.indentOf(source.lineOf(offset));
    return SourceFile.of(document).service().stream()
        .flatMap(service -> service.complete(source, offset).stream())
        .map(completion -> new Proposal(completion, lineBreak, offset))
        .filter(proposal -> proposal.addsTo(source.text(proposal.typed(offset))))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[] {'/'};
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
