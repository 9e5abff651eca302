package org.recoveryworkbench.editors.internal.problems;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.recoveryworkbench.editors.internal.Icons;
import org.recoveryworkbench.editors.internal.Ids;

/** Offers the fixes of a marker. Choosing one opens the file, so that the user can undo it. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return !Problem.of(marker).fixLabels().isEmpty();
  }

  @Override
  @NonNullByDefault({})
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return Problem.of(marker).fixesAt(MarkerUtilities.getCharStart(marker)).stream()
        .map(Resolution::new)
        .toArray(IMarkerResolution[]::new);
  }

  /** It does not read the marker again: opening the editor validates the file and replaces it. */
  private record Resolution(QuickFix fix) implements IMarkerResolution2 {
    @Override
    public String getLabel() {
      return fix.label();
    }

    @Override
    public @Nullable String getDescription() {
      return null;
    }

    @Override
    public Image getImage() {
      return Icons.fix();
    }

    @Override
    public void run(IMarker marker) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      try {
        fix.apply(IDE.openEditor(page, (IFile) marker.getResource(), Ids.EDITOR));
      } catch (PartInitException e) {
        StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      }
    }
  }
}
