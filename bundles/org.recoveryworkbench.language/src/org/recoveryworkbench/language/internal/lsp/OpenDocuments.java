package org.recoveryworkbench.language.internal.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.LanguageService;

/** Keeps the client's documents, and publishes their diagnostics after each pause in typing. */
final class OpenDocuments implements AutoCloseable {
  private static final long PAUSE_MILLIS = 150;

  private final Languages languages;
  private final Consumer<PublishDiagnosticsParams> client;
  private final Map<String, OpenDocument> byUri = new ConcurrentHashMap<>();
  private final ScheduledExecutorService validator = Executors.newSingleThreadScheduledExecutor();

  /** The last validation of each document; a client asks for fixes whenever its caret moves. */
  private final Map<String, Validation> validations = new ConcurrentHashMap<>();

  private record Validation(OpenDocument document, List<Finding> findings) {}

  OpenDocuments(Languages languages, Consumer<PublishDiagnosticsParams> client) {
    this.languages = languages;
    this.client = client;
  }

  void open(OpenDocument document) {
    byUri.put(document.uri(), document);
    publish(document);
  }

  void change(OpenDocument document) {
    byUri.put(document.uri(), document);
    validator.schedule(() -> publish(document), PAUSE_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** For a change on disk, which may be to any document's package, device or encoding. */
  void revalidateAll() {
    List.copyOf(byUri.values()).forEach(document -> change(document.refreshed()));
  }

  synchronized void close(String uri) {
    byUri.remove(uri);
    validations.remove(uri);
    client.accept(new PublishDiagnosticsParams(uri, List.of()));
  }

  Optional<OpenDocument> find(String uri) {
    OpenDocument document = byUri.get(uri);
    return document == null ? Optional.empty() : Optional.of(document);
  }

  Optional<LanguageService> serviceFor(OpenDocument document) {
    return languages.serviceFor(document.file(), document.languageId(), document.source().text());
  }

  List<Finding> findings(OpenDocument document, LanguageService service) {
    Validation last = validations.get(document.uri());
    return last != null && last.document() == document
        ? last.findings()
        : service.validate(document.source());
  }

  @Override
  public void close() {
    validator.shutdownNow();
  }

  private void publish(OpenDocument document) {
    if (byUri.get(document.uri()) != document) {
      return;
    }
    List<Finding> findings =
        serviceFor(document).map(service -> service.validate(document.source())).orElse(List.of());
    List<Diagnostic> diagnostics =
        findings.stream().map(new Translation(document)::diagnostic).toList();
    synchronized (this) {
      if (byUri.get(document.uri()) == document) {
        validations.put(document.uri(), new Validation(document, findings));
        client.accept(
            new PublishDiagnosticsParams(document.uri(), diagnostics, document.version()));
      }
    }
  }
}
