package org.recoveryworkbench.editors.internal.problems;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.recoveryworkbench.editors.internal.BackgroundReconciler;
import org.recoveryworkbench.editors.internal.Changes;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.editors.internal.build.RecoveryNature;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.LanguageService;
import org.recoveryworkbench.language.internal.Source;

/** Validates an open file as the user types, when it is saved, and when other files change. */
public final class LiveValidation extends BackgroundReconciler {
  private static final Set<LiveValidation> OPEN = ConcurrentHashMap.newKeySet();

  private final IResourceChangeListener workspaceListener =
      event -> {
        if (!Changes.locationsIn(event.getDelta()).isEmpty()) {
          forceReconciling();
        }
      };

  /** The workspace tells nothing of files outside it, which may change while the user is away. */
  private final Listener focusListener = event -> forceReconciling();

  private volatile Optional<SourceFile> validated = Optional.empty();

  /** Validates every open file again. */
  public static void repeatAll() {
    OPEN.forEach(LiveValidation::forceReconciling);
  }

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    OPEN.add(this);
    viewer.getTextWidget().addListener(SWT.FocusIn, focusListener);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(workspaceListener, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void uninstall() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(workspaceListener);
    OPEN.remove(this);
    ITextViewer viewer = getTextViewer();
    if (viewer != null && viewer.getTextWidget() != null && !viewer.getTextWidget().isDisposed()) {
      viewer.getTextWidget().removeListener(SWT.FocusIn, focusListener);
    }
    super.uninstall();
    validated.ifPresent(LiveValidation::forgetUnsavedText);
  }

  @Override
  protected void update(ITextViewer viewer, IDocument document) throws CoreException {
    SourceFile file = SourceFile.of(document);
    Optional<LanguageService> service = file.service();
    if (service.isEmpty()) {
      return;
    }
    validated = Optional.of(file);
    Source source = file.source(document);
    List<Finding> findings = service.get().validate(source);
    if (file.resource().isPresent()) {
      if (OPEN.contains(this) && document.get().equals(source.text())) {
        Markers.replace(file.resource().get(), source, findings);
      }
    } else if (viewer instanceof ISourceViewer shown) {
      showIfCurrent(
          viewer,
          source,
          () -> ProblemAnnotation.replace(shown.getAnnotationModel(), source, findings));
    }
  }

  /** Markers outlive the editor only where a builder keeps them current. */
  private static void forgetUnsavedText(SourceFile file) {
    if (file.resource().isEmpty() || PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    IFile resource = file.resource().get();
    ICoreRunnable work =
        monitor -> {
          if (RecoveryNature.isOn(resource.getProject())) {
            Markers.update(file);
          } else {
            Markers.clear(resource);
          }
          repeatAll(); // Another editor may show the file.
        };
    Job.createSystem("Validating " + resource.getName(), work).schedule(100);
  }
}
