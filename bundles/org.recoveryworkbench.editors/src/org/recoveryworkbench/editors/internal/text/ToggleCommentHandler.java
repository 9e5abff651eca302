package org.recoveryworkbench.editors.internal.text;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorPart;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.TextEdit;

/** Source &gt; Toggle Comment: comments the selected lines out, or in if all are comments. */
public final class ToggleCommentHandler extends EditHandler {
  @Override
  List<TextEdit> edits(IEditorPart editor, ITextViewer viewer, Source source) {
    Point selection = viewer.getSelectedRange();
    int first = source.lineOf(selection.x);
    int last = source.lineOf(selection.x + Math.max(0, selection.y - 1));
    List<Integer> lines =
        IntStream.rangeClosed(first, last)
            .filter(line -> first == last || !source.text(source.line(line)).isBlank())
            .boxed()
            .toList();
    boolean allComments =
        lines.stream().allMatch(line -> source.text().startsWith("#", startOfText(source, line)));
    return lines.stream()
        .map(line -> allComments ? uncomment(source, line) : comment(source, line))
        .toList();
  }

  private static TextEdit comment(Source source, int line) {
    return TextEdit.insert(source.line(line).start(), "# ");
  }

  private static TextEdit uncomment(Source source, int line) {
    int mark = startOfText(source, line);
    return new TextEdit(Span.of(mark, source.text().startsWith("# ", mark) ? 2 : 1), "");
  }

  private static int startOfText(Source source, int line) {
    return source.line(line).start() + source.indentOf(line).length();
  }
}
