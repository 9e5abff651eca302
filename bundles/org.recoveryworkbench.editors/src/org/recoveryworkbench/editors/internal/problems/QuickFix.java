package org.recoveryworkbench.editors.internal.problems;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.recoveryworkbench.editors.internal.Documents;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Suppression;
import org.recoveryworkbench.language.internal.TextEdit;

/**
 * One fix of a problem, as Ctrl+1, a problem's hover and the Problems view offer it.
 *
 * @param offset where the problem starts
 */
public record QuickFix(String code, int offset, String label) {
  public void apply(IEditorPart editor) {
    Optional<ITextViewer> viewer = Documents.viewerOf(editor);
    if (viewer.isEmpty() || !Documents.mayChange(editor)) {
      return;
    }
    IDocument document = viewer.get().getDocument();
    SourceFile file = SourceFile.of(document);
    Source source = file.source(document);
    Optional<Fix> fix = Documents.inBackground(() -> find(file, source));
    if (fix.isEmpty() || !document.get().equals(source.text())) {
      Documents.showStatus(editor, "This fix does not apply to the text as it is now.");
    } else if (fix.get() instanceof Fix.Edit edit) {
      Documents.apply(viewer.get(), edit.edits());
      viewer.get().revealRange(TextEdit.moved(offset, edit.edits()), 0);
    } else {
      Reencoding.saveAsUtf8(editor, file, document);
    }
  }

  private Optional<Fix> find(SourceFile file, Source source) {
    return file.service().stream()
        .flatMap(service -> service.validate(source).stream())
        .filter(finding -> finding.code().equals(code))
        .filter(finding -> Problem.shownSpan(source, finding).touches(offset))
        .flatMap(
            finding ->
                Stream.concat(
                    finding.fixes().stream(),
                    Suppression.fix(source, file.kind().syntax(), finding).stream()))
        .filter(fix -> fix.label().equals(label))
        .findFirst();
  }
}
