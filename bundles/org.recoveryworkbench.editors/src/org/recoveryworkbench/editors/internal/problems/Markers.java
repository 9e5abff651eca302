package org.recoveryworkbench.editors.internal.problems;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.editors.internal.Ids;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Severity;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

/** Validates workspace files, and keeps their findings as problem markers. */
public final class Markers {
  /** The workspace refuses longer attributes. */
  private static final int LONGEST_MESSAGE = 10_000;

  private static final Set<Integer> GONE =
      Set.of(IResourceStatus.RESOURCE_NOT_FOUND, IResourceStatus.PROJECT_NOT_OPEN);

  private Markers() {}

  /** Validates a file: as its editor has it if it is open, else as it is on disk. */
  public static void update(SourceFile file) throws CoreException {
    if (file.resource().isEmpty() || file.location().isEmpty()) {
      return;
    }
    IFile resource = file.resource().get();
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(resource.getFullPath(), LocationKind.IFILE);
    try {
      Source source =
          buffer != null && buffer.isDirty()
              ? file.source(buffer.getDocument())
              : Source.of(SavedText.read(file.location().get(), SourceFile.LIMIT_BYTES));
      replace(resource, source, file.service().orElseThrow().validate(source));
    } catch (IOException e) {
      Source none = Source.of("");
      Check check = e instanceof InputException ? Check.TOO_LARGE : Check.SETTINGS;
      Finding unread =
          Finding.in(
              none, check.code(), Severity.ERROR, Span.at(0), Failures.describe(e), List.of());
      replace(resource, none, Files.exists(file.location().get()) ? List.of(unread) : List.of());
    }
  }

  public static void clear(IResource resource) throws CoreException {
    change(
        resource, monitor -> resource.deleteMarkers(Ids.PROBLEM, false, IResource.DEPTH_INFINITE));
  }

  static void replace(IFile file, Source source, List<Finding> findings) throws CoreException {
    change(
        file,
        monitor -> {
          clear(file);
          for (Finding finding : findings) {
            file.createMarker(Ids.PROBLEM, attributesOf(source, finding));
          }
        });
  }

  /** Validation holds no lock, so the resource may be deleted or closed at any moment. */
  private static void change(IResource resource, ICoreRunnable change) throws CoreException {
    try {
      resource.getWorkspace().run(change, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      if (!GONE.contains(e.getStatus().getCode())) {
        throw e;
      }
    }
  }

  private static Map<String, Object> attributesOf(Source source, Finding finding) {
    Span span = Problem.shownSpan(source, finding);
    String message = Problem.messageOf(finding);
    Map<String, Object> attributes = new HashMap<>(Problem.of(finding).attributes());
    attributes.put(
        IMarker.MESSAGE, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    attributes.put(IMarker.LINE_NUMBER, finding.line());
    attributes.put(IMarker.CHAR_START, span.start());
    attributes.put(IMarker.CHAR_END, span.end());
    attributes.put(
        IMarker.SEVERITY,
        switch (finding.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case INFO -> IMarker.SEVERITY_INFO;
        });
    return attributes;
  }
}
