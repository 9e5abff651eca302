package org.recoveryworkbench.editors.internal.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.recoveryworkbench.editors.internal.Documents;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.TextEdit;

/** A command that changes the text of the active editor. */
abstract class EditHandler extends AbstractHandler {
  abstract List<TextEdit> edits(IEditorPart editor, ITextViewer viewer, Source source);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IEditorPart editor = HandlerUtil.getActiveEditorChecked(event);
    Optional<ITextViewer> viewer = Documents.viewerOf(editor);
    if (viewer.isPresent() && Documents.mayChange(editor)) {
      Source source = Source.of(viewer.get().getDocument().get());
      Documents.apply(viewer.get(), edits(editor, viewer.get(), source));
    }
    return null;
  }
}
