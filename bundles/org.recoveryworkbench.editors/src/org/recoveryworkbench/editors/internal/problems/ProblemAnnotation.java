package org.recoveryworkbench.editors.internal.problems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.recoveryworkbench.editors.internal.Documents;
import org.recoveryworkbench.editors.internal.Ids;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Source;

/** A finding in a file outside the workspace, which can have no markers. */
final class ProblemAnnotation extends Annotation {
  private final Problem problem;

  private ProblemAnnotation(Finding finding) {
    super(typeOf(finding.severity()), false, Problem.messageOf(finding));
    this.problem = Problem.of(finding);
  }

  /** Returns the problem that an annotation shows, if it is one of ours or one of our markers. */
  static Optional<Problem> problemOf(Annotation annotation) {
    if (annotation instanceof ProblemAnnotation own) {
      return Optional.of(own.problem);
    }
    return annotation instanceof MarkerAnnotation shown
            && MarkerUtilities.isMarkerType(shown.getMarker(), Ids.PROBLEM)
        ? Optional.of(Problem.of(shown.getMarker()))
        : Optional.empty();
  }

  static Severity severityOf(Annotation annotation) {
    return Stream.of(Severity.values())
        .filter(severity -> typeOf(severity).equals(annotation.getType()))
        .findAny()
        .orElse(Severity.INFO);
  }

  private static String typeOf(Severity severity) {
    return Ids.PLUGIN + "." + severity;
  }

  static void replace(IAnnotationModel model, Source source, List<Finding> findings) {
    List<Annotation> stale = new ArrayList<>();
    model.getAnnotationIterator().forEachRemaining(stale::add);
    stale.removeIf(annotation -> !(annotation instanceof ProblemAnnotation));
    Map<Annotation, Position> added = new HashMap<>();
    for (Finding finding : findings) {
      added.put(
          new ProblemAnnotation(finding), Documents.positionOf(Problem.shownSpan(source, finding)));
    }
    ((IAnnotationModelExtension) model).replaceAnnotations(stale.toArray(Annotation[]::new), added);
  }
}
