package org.recoveryworkbench.editors.internal.text;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.Token;

/** Matches the parentheses of a script, passing over those in strings and comments. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
  private static final char[] PAIRS = {'(', ')'};

  private final DefaultCharacterPairMatcher plain =
      new DefaultCharacterPairMatcher(PAIRS, IDocumentExtension3.DEFAULT_PARTITIONING, true);

  public BracketMatcher() {
    super(PAIRS, IDocumentExtension3.DEFAULT_PARTITIONING, true);
  }

  @Override
  public @Nullable IRegion match(IDocument document, int offset) {
    return isBesideBracket(document, offset) ? plain.match(codeOf(document), offset) : null;
  }

  @Override
  public @Nullable IRegion findEnclosingPeerCharacters(IDocument document, int offset, int length) {
    return plain.findEnclosingPeerCharacters(codeOf(document), offset, length);
  }

  @Override
  public int getAnchor() {
    return plain.getAnchor();
  }

  private boolean isBesideBracket(IDocument document, int offset) {
    try {
      return (offset > 0 && isMatchedChar(document.getChar(offset - 1)))
          || isMatchedChar(document.getChar(offset));
    } catch (BadLocationException atTheEnd) {
      return false;
    }
  }

  /** No parenthesis of the code has a colour, so blanking every token leaves exactly those. */
  private static IDocument codeOf(IDocument document) {
    char[] text = document.get().toCharArray();
    for (Token token : new TokenIndex(document).tokensIn(new Span(0, text.length))) {
      Arrays.fill(text, token.span().start(), token.span().end(), ' ');
    }
    return new Document(new String(text));
  }
}
