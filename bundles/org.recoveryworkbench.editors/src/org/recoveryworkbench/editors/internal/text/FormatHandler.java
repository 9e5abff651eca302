package org.recoveryworkbench.editors.internal.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.recoveryworkbench.editors.internal.Documents;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Syntax;
import org.recoveryworkbench.language.internal.TextEdit;

/** Source &gt; Format. */
public final class FormatHandler extends EditHandler {
  @Override
  List<TextEdit> edits(IEditorPart editor, ITextViewer viewer, Source source) {
    Syntax syntax = SourceFile.of(viewer.getDocument()).kind().syntax();
    String formatted =
        Documents.inBackground(() -> Optional.of(syntax.format(source))).orElse(source.text());
    if (formatted.equals(source.text())) {
      Documents.showStatus(editor, "Nothing to format: the text is in shape, or does not parse.");
    }
    return TextEdit.ofWhiteSpace(source.text(), formatted);
  }
}
