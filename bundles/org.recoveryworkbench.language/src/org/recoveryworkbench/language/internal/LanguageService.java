package org.recoveryworkbench.language.internal;

import java.util.List;
import java.util.Optional;

/**
 * A language's services for one file in its surroundings: its package, device and release. The
 * workbench, {@code rwb check} and {@code rwb lsp} all ask here. Methods may read files, so editors
 * call them off the UI thread. None fails on broken text.
 */
public interface LanguageService {
  Syntax syntax();

  /** Returns the findings in the order of the text, without those that are switched off. */
  List<Finding> validate(Source source);

  /** Returns the proposals, templates included, that match what is typed; the best come first. */
  List<Completion> complete(Source source, int offset);

  Optional<Hover> hover(Source source, int offset);

  Optional<Link> link(Source source, int offset);
}
