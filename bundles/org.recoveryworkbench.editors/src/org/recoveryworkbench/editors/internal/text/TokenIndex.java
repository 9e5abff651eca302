package org.recoveryworkbench.editors.internal.text;

import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.Syntax;
import org.recoveryworkbench.language.internal.Token;

/** The tokens of a document, read again when it has changed. For the UI thread. */
final class TokenIndex {
  /** A longer text has no colours, because reading it after each keystroke would be felt. */
  private static final int LONGEST_TEXT = 4 << 20;

  private final IDocument document;
  private final Syntax syntax;
  private List<Token> tokens = List.of();
  private long stamp = IDocumentExtension4.UNKNOWN_MODIFICATION_STAMP;

  TokenIndex(IDocument document) {
    this.document = document;
    this.syntax = SourceFile.of(document).kind().syntax();
  }

  /** Returns the tokens that overlap a span. */
  List<Token> tokensIn(Span span) {
    refresh();
    return tokens.stream()
        .filter(token -> token.span().end() > span.start() && token.span().start() < span.end())
        .toList();
  }

  /** Returns the span whose colours an edit has changed; one quote can change all that follows. */
  Span update(DocumentEvent edit) {
    List<Token> before = tokens;
    refresh();
    int inserted = edit.getText() == null ? 0 : edit.getText().length();
    int growth = inserted - edit.getLength();
    Span typed = Span.of(edit.getOffset(), inserted);
    return new Span(
        endOfSameHead(before, typed.start()), startOfSameTail(before, typed.end(), growth));
  }

  private int endOfSameHead(List<Token> before, int limit) {
    int end = 0;
    for (int i = 0; i < Math.min(before.size(), tokens.size()); i++) {
      Token token = tokens.get(i);
      if (token.span().end() > limit || !token.equals(before.get(i))) {
        break;
      }
      end = token.span().end();
    }
    return end;
  }

  private int startOfSameTail(List<Token> before, int limit, int growth) {
    int start = document.getLength();
    for (int back = 1; back <= Math.min(before.size(), tokens.size()); back++) {
      Token token = tokens.get(tokens.size() - back);
      Span unmoved = Span.of(token.span().start() - growth, token.span().length());
      if (token.span().start() < limit
          || !new Token(unmoved, token.style()).equals(before.get(before.size() - back))) {
        break;
      }
      start = token.span().start();
    }
    return start;
  }

  private void refresh() {
    long current = ((IDocumentExtension4) document).getModificationStamp();
    if (current != stamp || current == IDocumentExtension4.UNKNOWN_MODIFICATION_STAMP) {
      stamp = current;
      tokens = document.getLength() > LONGEST_TEXT ? List.of() : syntax.tokens(document.get());
    }
  }
}
