package org.recoveryworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Drives the workbench from a test, which runs on the UI thread. */
public final class Ui {
  private static final long PATIENCE_MILLIS = 60_000;

  private Ui() {}

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Runs the event loop until the condition holds. */
  public static void waitUntil(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!condition.call()) {
      assertTrue(System.currentTimeMillis() < deadline, "gave up waiting until " + what);
      if (!Display.getCurrent().readAndDispatch()) {
        Thread.sleep(10);
      }
    }
  }

  /** Runs the event loop until no job of a kind is left, nor anything that one has posted. */
  public static void waitForJobs(String what, Predicate<Job> kind) throws Exception {
    waitUntil(
        what,
        () ->
            Stream.of(Job.getJobManager().find(null)).noneMatch(kind)
                && !Display.getCurrent().readAndDispatch());
  }

  /** Returns the controls of a type at or below {@code root}, in layout order. */
  public static <T extends Control> List<T> controls(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        found.addAll(controls(child, type));
      }
    }
    return found;
  }
}
