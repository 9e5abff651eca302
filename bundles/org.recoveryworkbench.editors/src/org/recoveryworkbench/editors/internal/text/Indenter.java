package org.recoveryworkbench.editors.internal.text;

import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;

/** Indents a script's new line like the last, and a step deeper where a branch begins. */
public final class Indenter extends DefaultIndentLineAutoEditStrategy {
  private static final String STEP = "  ";
  private static final Pattern OPENS_BRANCH =
      Pattern.compile("([^#]*[\\s)\"])?(then|else)\\s*(#.*)?");

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    boolean newLine =
        command.text != null
            && TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0;
    super.customizeDocumentCommand(document, command);
    if (newLine && OPENS_BRANCH.matcher(lineBefore(document, command.offset)).matches()) {
      command.text += STEP;
    }
  }

  private static String lineBefore(IDocument document, int offset) {
    try {
      int start = document.getLineInformationOfOffset(offset).getOffset();
      return document.get(start, offset - start);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("The edit lies outside its document", e);
    }
  }
}
