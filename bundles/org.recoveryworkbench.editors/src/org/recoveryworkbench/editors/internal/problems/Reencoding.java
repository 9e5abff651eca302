package org.recoveryworkbench.editors.internal.problems;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.editors.internal.SourceFile;

/** Stores an open file as UTF-8 with no byte order mark, which no edit of its text can do. */
final class Reencoding {
  private Reencoding() {}

  static void saveAsUtf8(IEditorPart editor, SourceFile file, IDocument document) {
    if (!editor.getSite().getPage().saveEditor(editor, false) || editor.isDirty()) {
      return;
    }
    Path location = file.location().orElseThrow();
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    try {
      byte[] bytes = ByteText.encode(SavedText.read(location, SourceFile.LIMIT_BYTES).text());
      if (file.resource().isPresent()) {
        IFile resource = file.resource().get();
        resource.setContents(new ByteArrayInputStream(bytes), IResource.KEEP_HISTORY, null);
        resource.setCharset(null, null);
      } else {
        Files.write(location, bytes);
      }
      // The buffer remembers the old encoding, and would save in it again.
      // Only a dirty one takes note of the file's new time stamp.
      buffer.setDirty(true);
      buffer.revert(null);
      LiveValidation.repeatAll();
    } catch (IOException | CoreException e) {
      IStatus status = Status.error("Cannot save " + location + " as UTF-8: " + e.getMessage(), e);
      StatusManager.getManager().handle(status, StatusManager.SHOW);
    }
  }
}
