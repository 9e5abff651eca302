package org.recoveryworkbench.editors.internal.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Span;

/** A problem that an editor shows, at the place to which typing has moved it. */
public record Underline(
    Span span, Severity severity, String message, List<QuickFix> fixes, boolean isMarker) {

  /** Returns the problems of a viewer, in the order of the text. */
  public static List<Underline> in(ISourceViewer viewer) {
    IAnnotationModel model = viewer.getAnnotationModel();
    if (model == null) {
      return List.of();
    }
    List<Underline> found = new ArrayList<>();
    for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
      Annotation annotation = all.next();
      Position position = model.getPosition(annotation);
      if (position != null) {
        ProblemAnnotation.problemOf(annotation)
            .ifPresent(problem -> found.add(of(annotation, position, problem)));
      }
    }
    found.sort(Comparator.comparingInt(underline -> underline.span.start()));
    return found;
  }

  private static Underline of(Annotation annotation, Position position, Problem problem) {
    return new Underline(
        Span.of(position.offset, position.length),
        ProblemAnnotation.severityOf(annotation),
        annotation.getText(),
        problem.fixesAt(position.offset),
        annotation instanceof MarkerAnnotation);
  }
}
