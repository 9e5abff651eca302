package org.recoveryworkbench.launch.ui.internal;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.recoveryworkbench.editors.internal.Ids;
import org.recoveryworkbench.launch.internal.WorkspacePaths;

/** Goes between scripts on the host and their editors. */
public final class ScriptEditors {
  private ScriptEditors() {}

  /** Opens a script and selects a line, counted from 1. */
  public static void open(Path script, int line) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    try {
      ITextEditor editor =
          Adapters.adapt(page.openEditor(input(script), Ids.EDITOR), ITextEditor.class);
      if (editor != null) {
        select(editor, line);
      }
    } catch (PartInitException e) {
      Problems.show(e);
    }
  }

  public static IEditorInput input(Path script) {
    Optional<IResource> resource = WorkspacePaths.resourceAt(script);
    return resource.isPresent() && resource.get() instanceof IFile file
        ? new FileEditorInput(file)
        : new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(script.toFile()));
  }

  /** Returns where a resource, an editor's input or anything that adapts to one is on the host. */
  public static Optional<Path> locationOf(@Nullable Object element) {
    IResource resource = Adapters.adapt(element, IResource.class);
    URI uri =
        resource != null
            ? resource.getLocationURI()
            : element instanceof IURIEditorInput input ? input.getURI() : null;
    return uri != null && EFS.SCHEME_FILE.equals(uri.getScheme())
        ? Optional.of(Path.of(uri))
        : Optional.empty();
  }

  /** Returns the file that a part edits, if that is an updater script. */
  public static Optional<Path> scriptOf(@Nullable Object part) {
    if (!(part instanceof ITextEditor editor) || editor.getEditorInput() == null) {
      return Optional.empty();
    }
    IContentType scripts = Platform.getContentTypeManager().getContentType(Ids.SCRIPT_CONTENT);
    return locationOf(editor.getEditorInput())
        .filter(file -> scripts.isAssociatedWith(String.valueOf(file.getFileName())));
  }

  public static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  private static void select(ITextEditor editor, int line) {
    try {
      IRegion region = document(editor).getLineInformation(line - 1);
      editor.selectAndReveal(region.getOffset(), region.getLength());
    } catch (BadLocationException shortenedSince) {
      editor.selectAndReveal(document(editor).getLength(), 0);
    }
  }
}
