package org.recoveryworkbench.ui.internal.parts;

import java.io.IOException;
import org.recoveryworkbench.ui.internal.subject.Subject;

/**
 * The widgets of a {@link LiveView}.
 *
 * @param <M> all that the widgets show, read in one go
 */
public interface Pane<M> {
  /** Reads from a subject in the background; it must touch no widget. */
  M load(Subject subject) throws IOException;

  void show(Subject subject, M model);

  void setFocus();
}
