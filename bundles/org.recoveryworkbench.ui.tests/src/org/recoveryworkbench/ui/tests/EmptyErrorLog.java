package org.recoveryworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test during which the workbench logs an error or a warning. */
public final class EmptyErrorLog implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
          logged.add(status);
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) {
    logged.clear();
    Platform.addLogListener(listener);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Platform.removeLogListener(listener);
    assertEquals(List.of(), logged, "the error log");
  }
}
