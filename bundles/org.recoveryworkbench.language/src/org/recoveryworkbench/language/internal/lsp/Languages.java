package org.recoveryworkbench.language.internal.lsp;

import java.nio.file.Path;
import java.util.Optional;
import org.recoveryworkbench.language.internal.LanguageService;

/** Tells the server which language a document is in. */
public interface Languages {
  /** Returns the services for a file, which may not have been saved yet; empty if it has none. */
  Optional<LanguageService> serviceFor(Path file, String languageId, String text);
}
