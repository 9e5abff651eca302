package org.recoveryworkbench.launch.ui.internal.tabs;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.graphics.Image;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.vendor.FunctionSources;
import org.recoveryworkbench.launch.ui.internal.Icon;

/** Whose vendor functions a run loads. */
final class FunctionsTab extends FormTab {
  FunctionsTab() {
    super("Functions");
  }

  @Override
  public Image getImage() {
    return Icon.FUNCTIONS.image();
  }

  @Override
  void fill(Form form) {
    form.group("Vendor functions from &Java projects");
    form.remark("A launch builds each ticked project and runs its code on this computer.");
    form.ticks(
        Attributes.FUNCTION_PROJECTS,
        FunctionSources.projects(),
        "The workspace has no Java project.");

    form.group("Vendor functions from &plug-ins");
    form.ticks(
        Attributes.FUNCTION_EXTENSIONS,
        FunctionSources.extensions(),
        "No installed plug-in offers any.");
  }

  @Override
  void validate(ILaunchConfiguration configuration) throws CoreException {
    FunctionSources.namedBy(configuration);
  }
}
