package org.recoveryworkbench.language.internal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DynamicRegistrationCapabilities;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.SaveOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** One session with one client. */
@NonNullByDefault({})
public final class Server implements LanguageServer {
  private final OpenDocuments documents;
  private final Requests requests;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile LanguageClient client;
  private boolean clientCanWatch;
  private boolean shutDown;

  private Server(Languages languages) {
    documents = new OpenDocuments(languages, diagnostics -> client.publishDiagnostics(diagnostics));
    requests = new Requests(documents);
  }

  /**
   * Serves a client until it says {@code exit} or closes the stream.
   *
   * @return false if it said {@code exit} without {@code shutdown}
   */
  public static boolean serve(Languages languages, InputStream in, OutputStream out) {
    Server server = new Server(languages);
    ExecutorService reader = Executors.newSingleThreadExecutor(Server::daemon);
    try (OpenDocuments documents = server.documents) {
      Launcher<LanguageClient> launcher =
          new LSPLauncher.Builder<LanguageClient>()
              .setLocalService(server)
              .setRemoteInterface(LanguageClient.class)
              .setInput(in)
              .setOutput(out)
              .setExecutorService(reader)
              .setExceptionHandler(Server::errorFor)
              .create();
      server.client = launcher.getRemoteProxy();
      launcher.startListening();
      reader.execute(() -> server.ended.complete(true)); // Its turn comes when the stream ends.
      return server.ended.join();
    } finally {
      reader.shutdownNow();
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    requests.allowSnippets(
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false));
    clientCanWatch =
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DynamicRegistrationCapabilities::getDynamicRegistration)
            .orElse(false);
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(new SaveOptions(false));
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setCompletionProvider(new CompletionOptions(false, List.of("/", "\"")));
    capabilities.setHoverProvider(true);
    capabilities.setCodeActionProvider(true);
    capabilities.setDocumentSymbolProvider(true);
    capabilities.setFoldingRangeProvider(true);
    capabilities.setDocumentFormattingProvider(true);
    capabilities.setDefinitionProvider(true);
    capabilities.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(SemanticColours.legend(), true));
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities, new ServerInfo("rwb")));
  }

  /** Any file of the workspace may be an entry of a package, or part of a device. */
  @Override
  public void initialized(InitializedParams params) {
    if (clientCanWatch) {
      var everything =
          new DidChangeWatchedFilesRegistrationOptions(
              List.of(new FileSystemWatcher(Either.forLeft("**/*"))));
      client.registerCapability(
          new RegistrationParams(
              List.of(new Registration("files", "workspace/didChangeWatchedFiles", everything))));
    }
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return requests;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        documents.revalidateAll();
      }

      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The settings are the project's file, not the client's.
      }
    };
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to turn on.
  }

  private static ResponseError errorFor(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof UnsupportedOperationException
        ? new ResponseError(ResponseErrorCode.MethodNotFound, "rwb does not offer this.", null)
        : new ResponseError(ResponseErrorCode.InternalError, cause.toString(), null);
  }

  /** A read of standard input cannot be interrupted, and must not keep the process alive. */
  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "language server");
    thread.setDaemon(true);
    return thread;
  }
}
