package org.recoveryworkbench.launch.ui.internal.debug;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModelFactory;
import org.recoveryworkbench.launch.internal.breakpoints.ScriptBreakpoint;

/**
 * Shows breakpoints in the ruler of a script outside the workspace, such as one out of a zip. Their
 * markers are on the workspace root, where the usual annotation model does not look.
 */
public final class ScriptAnnotationModels extends ResourceMarkerAnnotationModelFactory {
  @Override
  public IAnnotationModel createAnnotationModel(IPath location) {
    IAnnotationModel usual = super.createAnnotationModel(location);
    if (usual instanceof ResourceMarkerAnnotationModel) {
      return usual;
    }
    return new ResourceMarkerAnnotationModel(ResourcesPlugin.getWorkspace().getRoot()) {
      @Override
      protected boolean isAcceptable(@Nullable IMarker marker) {
        return marker != null
            && location
                .toOSString()
                .equals(marker.getAttribute(ScriptBreakpoint.EXTERNAL_FILE, ""));
      }
    };
  }
}
