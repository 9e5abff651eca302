package org.recoveryworkbench.editors.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentRewriteSession;
import org.eclipse.jface.text.DocumentRewriteSessionType;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.Position;
import org.eclipse.swt.graphics.Point;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.TextEdit;

/** Changes documents, and finds them in editors. */
public final class Documents {
  /** Past this many edits, a viewer is quicker to redraw once. */
  private static final int MANY_EDITS = 200;

  private Documents() {}

  public static Optional<ITextViewer> viewerOf(IWorkbenchPart part) {
    return Optional.ofNullable(Adapters.adapt(part, ITextViewer.class));
  }

  /** Returns the editor of the active window that has a viewer. */
  public static Optional<IEditorPart> editorOf(ITextViewer viewer) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    return Stream.of(page.getEditorReferences())
        .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)))
        .filter(editor -> viewerOf(editor).filter(viewer::equals).isPresent())
        .findFirst();
  }

  public static Position positionOf(Span span) {
    return new Position(span.start(), span.length());
  }

  /** Applies edits so that one Undo takes them all back. The selection stays on its text. */
  public static void apply(ITextViewer viewer, List<TextEdit> edits) {
    Point selected = viewer.getSelectedRange();
    MultiTextEdit all = new MultiTextEdit();
    for (TextEdit edit : edits) {
      all.addChild(new ReplaceEdit(edit.span().start(), edit.span().length(), edit.replacement()));
    }
    IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
    IDocumentExtension4 document = (IDocumentExtension4) viewer.getDocument();
    DocumentRewriteSession session =
        edits.size() > MANY_EDITS
            ? document.startRewriteSession(DocumentRewriteSessionType.UNRESTRICTED)
            : null;
    target.beginCompoundChange();
    try {
      all.apply(viewer.getDocument(), org.eclipse.text.edits.TextEdit.NONE);
    } catch (BadLocationException e) {
      throw new IllegalStateException("The edits are for another version of the text", e);
    } finally {
      target.endCompoundChange();
      if (session != null) {
        document.stopRewriteSession(session);
      }
    }
    int start = TextEdit.moved(selected.x, edits);
    viewer.setSelectedRange(start, TextEdit.moved(selected.x + selected.y, edits) - start);
  }

  /** Asks to make a read-only file writable, and tells whether the editor may now be changed. */
  public static boolean mayChange(IEditorPart editor) {
    return editor instanceof ITextEditorExtension2 text && text.validateEditorInputState();
  }

  /** Computes off the UI thread while the user waits; empty if the user cancels. */
  public static <T> Optional<T> inBackground(Supplier<Optional<T>> work) {
    AtomicReference<Optional<T>> result = new AtomicReference<>(Optional.empty());
    try {
      PlatformUI.getWorkbench().getProgressService().busyCursorWhile(any -> result.set(work.get()));
    } catch (InvocationTargetException e) {
      ILog.of(Documents.class).error("A language service failed", e.getCause());
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return result.get();
  }

  public static void showStatus(IEditorPart editor, String message) {
    editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(message);
  }
}
