package org.recoveryworkbench.editors.internal.text;

import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

/** Closes a bracket or a string as it is opened, and types over the closing half. */
public final class PairCloser implements IAutoEditStrategy {
  private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");

  /** What may follow a new pair; before anything else the user is wrapping existing text. */
  private static final Pattern ROOM = Pattern.compile("$|[\\s),;]");

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.length > 0 || command.text == null || !command.text.matches("[()\"]")) {
      return;
    }
    try {
      IRegion line = document.getLineInformationOfOffset(command.offset);
      String text = document.get(line.getOffset(), line.getLength());
      int column = Math.min(command.offset - line.getOffset(), text.length());
      customize(command, text.substring(0, column), text.substring(column));
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("The edit lies outside its document", e);
    }
  }

  private static void customize(DocumentCommand command, String before, String after) {
    String typed = command.text;
    String code = withoutStrings(before);
    boolean inCode = !code.contains("\"") && !code.contains("#");
    String whole = withoutStrings(before + after);
    boolean closes =
        typed.equals(")")
            ? inCode && count(whole, '(') <= count(whole, ')')
            : typed.equals("\"") && !inCode && !before.endsWith("\\");
    if (closes && after.startsWith(typed)) {
      command.length = 1;
    } else if (inCode
        && !typed.equals(")")
        && !whole.contains("\"")
        && ROOM.matcher(after).lookingAt()) {
      command.text = typed.equals("(") ? "()" : "\"\"";
      command.shiftsCaret = false;
      command.caretOffset = command.offset + 1;
    }
  }

  private static String withoutStrings(String text) {
    return STRING.matcher(text).replaceAll("");
  }

  private static long count(String text, char wanted) {
    return text.chars().filter(found -> found == wanted).count();
  }
}
