package org.recoveryworkbench.language.internal.lsp;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.LanguageService;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Suppression;
import org.recoveryworkbench.language.internal.TextEdit;

/** Answers a client's requests about its documents, each on the thread that reads them. */
@NonNullByDefault({})
final class Requests implements TextDocumentService {
  private final OpenDocuments documents;
  private boolean snippets;

  Requests(OpenDocuments documents) {
    this.documents = documents;
  }

  void allowSnippets(boolean allowed) {
    snippets = allowed;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    documents.open(
        OpenDocument.of(
            item.getUri(),
            String.valueOf(item.getLanguageId()),
            item.getVersion(),
            item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    var id = params.getTextDocument();
    Optional<OpenDocument> document = documents.find(id.getUri());
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      document = document.map(before -> before.after(change, id.getVersion()));
    }
    document.ifPresent(documents::change);
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    documents.revalidateAll();
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.close(params.getTextDocument().getUri());
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        (document, service) -> {
          Translation translation = new Translation(document);
          List<CompletionItem> items = new ArrayList<>();
          service
              .complete(document.source(), document.offsetOf(params.getPosition()))
              .forEach(proposal -> items.add(translation.item(proposal, items.size(), snippets)));
          // Incomplete, because the next character may lead into a folder.
          return Either.forRight(new CompletionList(true, items));
        });
  }

  @Override
  public CompletableFuture<org.eclipse.lsp4j.Hover> hover(HoverParams params) {
    return answer(
        params.getTextDocument(),
        (document, service) -> {
          var hover = service.hover(document.source(), document.offsetOf(params.getPosition()));
          return hover.isPresent() ? new Translation(document).hover(hover.get()) : null;
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        (document, service) -> {
          Source source = document.source();
          int first = params.getRange().getStart().getLine() + 1;
          int last = params.getRange().getEnd().getLine() + 1;
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (Finding finding : documents.findings(document, service)) {
            if (finding.line() <= last && source.lineOf(finding.span().end()) >= first) {
              Stream.concat(
                      finding.fixes().stream(),
                      Suppression.fix(source, service.syntax(), finding).stream())
                  .flatMap(fix -> new Translation(document).action(finding, fix).stream())
                  .forEach(action -> actions.add(Either.forRight(action)));
            }
          }
          return actions;
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        (document, service) ->
            service.syntax().outline(document.source()).stream()
                .map(new Translation(document)::symbol)
                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(
        params.getTextDocument(),
        (document, service) ->
            service.syntax().folds(document.source()).stream()
                .map(new Translation(document)::fold)
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends org.eclipse.lsp4j.TextEdit>> formatting(
      DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(),
        (document, service) -> {
          String formatted = service.syntax().format(document.source());
          return new Translation(document)
              .edits(TextEdit.ofWhiteSpace(document.source().text(), formatted));
        });
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        (document, service) ->
            Either.forLeft(
                service.link(document.source(), document.offsetOf(params.getPosition())).stream()
                    .filter(link -> Files.isRegularFile(link.target()))
                    .map(Translation::location)
                    .toList()));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(
        params.getTextDocument(),
        (document, service) ->
            SemanticColours.encode(document, service.syntax().tokens(document.source().text())));
  }

  /** The answer about a document that is not open, or in neither language, is null. */
  private <@Nullable T> CompletableFuture<T> answer(
      TextDocumentIdentifier id, BiFunction<OpenDocument, LanguageService, T> request) {
    Optional<OpenDocument> document = documents.find(id.getUri());
    Optional<LanguageService> service = document.flatMap(documents::serviceFor);
    return CompletableFuture.completedFuture(
        service.isPresent() ? request.apply(document.get(), service.get()) : null);
  }
}
