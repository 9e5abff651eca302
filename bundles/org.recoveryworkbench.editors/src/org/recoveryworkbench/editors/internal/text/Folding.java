package org.recoveryworkbench.editors.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Point;
import org.recoveryworkbench.editors.internal.BackgroundReconciler;
import org.recoveryworkbench.editors.internal.Documents;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

/**
 * Keeps an editor's folding regions current. A region that has not changed stays as it is folded.
 */
public final class Folding extends BackgroundReconciler {
  @Override
  protected void update(ITextViewer viewer, IDocument document) {
    Source source = Source.of(document.get());
    Set<Span> wanted = new HashSet<>();
    for (Span fold : SourceFile.of(document).kind().syntax().folds(source)) {
      int first = source.lineOf(fold.start());
      int last = source.lineOf(Math.max(fold.start(), fold.end() - 1));
      if (last > first) {
        wanted.add(new Span(source.line(first).start(), source.wholeLine(last).end()));
      }
    }
    if (viewer instanceof ProjectionViewer projection) {
      showIfCurrent(viewer, source, () -> show(projection, wanted));
    }
  }

  private static void show(ProjectionViewer viewer, Set<Span> wanted) {
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    List<Annotation> stale = new ArrayList<>();
    for (Iterator<Annotation> shown = model.getAnnotationIterator(); shown.hasNext(); ) {
      Annotation annotation = shown.next();
      Position position = model.getPosition(annotation);
      if (position == null || !wanted.remove(Span.of(position.offset, position.length))) {
        stale.add(annotation);
      }
    }
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(span -> added.put(new ProjectionAnnotation(), Documents.positionOf(span)));
    model.modifyAnnotations(stale.toArray(Annotation[]::new), added, null);
    // The ruler repaints when a region comes or goes, but not when typing has only moved one.
    Point size = viewer.getControl().getSize();
    viewer.getControl().redraw(0, 0, size.x, size.y, true);
  }
}
