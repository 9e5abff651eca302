package org.recoveryworkbench.editors.internal.text;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.recoveryworkbench.editors.internal.SourceFile;

/** Gives the Generic Editor an outline when it shows a script or an fstab. */
public final class OutlineAdapterFactory implements IAdapterFactory {
  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Object adaptable, Class<T> type) {
    if (adaptable instanceof ITextEditor editor
        && editor.getEditorInput() != null
        && SourceFile.kindOf(editor.getEditorInput().getName()).isPresent()) {
      return type.cast(new OutlinePage(editor));
    }
    return type.cast(null);
  }

  @Override
  @NonNullByDefault({})
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
