package org.recoveryworkbench.language.internal.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.recoveryworkbench.language.internal.Completion;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Help;
import org.recoveryworkbench.language.internal.Hover;
import org.recoveryworkbench.language.internal.Kind;
import org.recoveryworkbench.language.internal.Link;
import org.recoveryworkbench.language.internal.Snippet;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.Symbol;
import org.recoveryworkbench.language.internal.TextEdit;

/** Puts the values of the language services into the protocol's terms. */
record Translation(OpenDocument document) {
  Diagnostic diagnostic(Finding finding) {
    DiagnosticSeverity severity =
        switch (finding.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    return new Diagnostic(
        document.rangeOf(finding.span()), finding.message(), severity, "rwb", finding.code());
  }

  /** The protocol cannot change an encoding; it can only delete a mark that the client shows. */
  Optional<CodeAction> action(Finding finding, Fix fix) {
    if (fix instanceof Fix.SaveAsUtf8 && document.markLength() == 0) {
      return Optional.empty();
    }
    Range mark = new Range(new Position(0, 0), new Position(0, 1));
    List<org.eclipse.lsp4j.TextEdit> edits =
        fix instanceof Fix.Edit edit
            ? edits(edit.edits())
            : List.of(new org.eclipse.lsp4j.TextEdit(mark, ""));
    CodeAction action = new CodeAction(fix.label());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(diagnostic(finding)));
    action.setEdit(new WorkspaceEdit(Map.of(document.uri(), edits)));
    return Optional.of(action);
  }

  List<org.eclipse.lsp4j.TextEdit> edits(List<TextEdit> edits) {
    return edits.stream().map(edit -> edit(edit.span(), edit.replacement())).toList();
  }

  /** Clients sort items by text, so the rank goes into the text to sort by. */
  CompletionItem item(Completion completion, int rank, boolean asSnippet) {
    Snippet snippet = completion.snippet();
    CompletionItem item = new CompletionItem(completion.label());
    item.setDetail(completion.detail());
    item.setKind(itemKind(completion.kind()));
    item.setSortText(String.format(Locale.ROOT, "%05d", rank));
    item.setInsertTextFormat(asSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
    item.setTextEdit(
        Either.forLeft(
            edit(completion.replaced(), asSnippet ? withTabStops(snippet) : snippet.text())));
    completion.help().map(Translation::plainText).ifPresent(item::setDocumentation);
    return item;
  }

  org.eclipse.lsp4j.Hover hover(Hover hover) {
    return new org.eclipse.lsp4j.Hover(plainText(hover.help()), document.rangeOf(hover.span()));
  }

  DocumentSymbol symbol(Symbol symbol) {
    Range range = document.rangeOf(symbol.span());
    List<DocumentSymbol> children = symbol.children().stream().map(this::symbol).toList();
    return new DocumentSymbol(
        symbol.name(), symbolKind(symbol.kind()), range, range, symbol.detail(), children);
  }

  FoldingRange fold(Span span) {
    Source source = document.source();
    return new FoldingRange(
        source.lineOf(span.start()) - 1, source.lineOf(Math.max(span.start(), span.end() - 1)) - 1);
  }

  static Location location(Link link) {
    Position start = new Position(Math.max(0, link.line() - 1), 0);
    return new Location(link.target().toUri().toString(), new Range(start, start));
  }

  private org.eclipse.lsp4j.TextEdit edit(Span span, String replacement) {
    return new org.eclipse.lsp4j.TextEdit(document.rangeOf(span), replacement);
  }

  private static MarkupContent plainText(Help help) {
    return new MarkupContent(
        MarkupKind.PLAINTEXT, help.title() + "\n\n" + String.join("\n\n", help.paragraphs()));
  }

  private static String withTabStops(Snippet snippet) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    List<String> names = new ArrayList<>();
    for (Span span : snippet.placeholders()) {
      String name = escape(snippet.text().substring(span.start(), span.end()));
      text.append(escape(snippet.text().substring(copied, span.start())));
      if (!names.contains(name)) {
        names.add(name);
      }
      text.append("${").append(names.indexOf(name) + 1).append(':').append(name).append('}');
      copied = span.end();
    }
    return text.append(escape(snippet.text().substring(copied))).toString();
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\$}]", "\\\\$0");
  }

  private static CompletionItemKind itemKind(Kind kind) {
    return switch (kind) {
      case FUNCTION -> CompletionItemKind.Function;
      case KEYWORD -> CompletionItemKind.Keyword;
      case TEMPLATE -> CompletionItemKind.Snippet;
      case FILE, DEVICE -> CompletionItemKind.File;
      case FOLDER, MOUNT_POINT -> CompletionItemKind.Folder;
      case PROPERTY -> CompletionItemKind.Property;
      case VALUE, MESSAGE -> CompletionItemKind.Value;
    };
  }

  private static SymbolKind symbolKind(Kind kind) {
    return switch (kind) {
      case FUNCTION -> SymbolKind.Function;
      case KEYWORD, TEMPLATE -> SymbolKind.Namespace;
      case FILE, FOLDER, DEVICE, MOUNT_POINT -> SymbolKind.File;
      case PROPERTY -> SymbolKind.Property;
      case VALUE, MESSAGE -> SymbolKind.String;
    };
  }
}
