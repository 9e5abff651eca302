package org.recoveryworkbench.editors.internal;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.ui.PlatformUI;
import org.recoveryworkbench.language.internal.Source;

/** Looks at the whole document off the UI thread: when it opens, and after each pause in typing. */
public abstract class BackgroundReconciler extends AbstractReconciler {
  private static final int PAUSE_MILLIS = 300;

  protected BackgroundReconciler() {
    setIsIncrementalReconciler(false);
    setDelay(PAUSE_MILLIS);
  }

  protected abstract void update(ITextViewer viewer, IDocument document) throws CoreException;

  /** Runs {@code show} on the UI thread, unless the viewer has closed or its text has changed. */
  protected final void showIfCurrent(ITextViewer viewer, Source source, Runnable show) {
    if (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    Runnable guarded =
        () -> {
          IDocument document = viewer.getDocument();
          if (getTextViewer() != null && document != null && document.get().equals(source.text())) {
            show.run();
          }
        };
    PlatformUI.getWorkbench().getDisplay().asyncExec(guarded);
  }

  @Override
  protected final void initialProcess() {
    ITextViewer viewer = getTextViewer();
    IDocument document = getDocument();
    if (viewer != null && document != null) {
      SafeRunner.run(() -> update(viewer, document));
    }
  }

  @Override
  protected final void process(DirtyRegion region) {
    initialProcess();
  }

  @Override
  protected void reconcilerDocumentChanged(IDocument document) {
    // Nothing is kept from one update to the next.
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
