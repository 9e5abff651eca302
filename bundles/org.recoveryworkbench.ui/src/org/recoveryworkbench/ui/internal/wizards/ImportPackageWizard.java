package org.recoveryworkbench.ui.internal.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IImportWizard;
import org.recoveryworkbench.launch.internal.WorkspacePaths;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.parts.Texts;

/** Turns an OTA zip into a project, with a device that fits it, and runs it. */
public final class ImportPackageWizard extends BusyWizard implements IImportWizard {
  private static final String ID = UiPlugin.ID + ".wizards.import";
  public static final String COMMAND = "org.eclipse.ui.file.import(importWizardId=" + ID + ")";

  private static final String TITLE = "Import OTA Package";
  private static final int MOST_NAMED = 10;

  private final ImportPage page;

  public ImportPackageWizard() {
    super(TITLE);
    page =
        new ImportPage(
            () ->
                selected()
                    .filter(resource -> "zip".equalsIgnoreCase(resource.getFileExtension()))
                    .map(WorkspacePaths::of));
  }

  public ImportPackageWizard(Path zip) {
    super(TITLE);
    page = new ImportPage(() -> Optional.of(WorkspacePaths.of(zip)));
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    ImportPage.Choice choice = page.choice();
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(choice.project());
    List<String> leftOut = new ArrayList<>();
    Optional<ILaunchConfiguration> configuration =
        run(
            "Importing " + choice.zip().getFileName(),
            monitor ->
                Projects.create(
                    project,
                    folder -> leftOut.addAll(Unpacker.unpack(choice.zip(), folder, monitor)),
                    choice.device().request(),
                    monitor));
    if (configuration.isEmpty()) {
      return false;
    }
    if (!leftOut.isEmpty()) {
      warnOf(leftOut);
    }
    Projects.reveal(project);
    if (choice.runs()) {
      DebugUITools.launch(configuration.get(), ILaunchManager.RUN_MODE);
    }
    return true;
  }

  private void warnOf(List<String> leftOut) {
    String names =
        leftOut.stream()
            .limit(MOST_NAMED)
            .map(Texts::shortened)
            .collect(Collectors.joining("\n", "", leftOut.size() > MOST_NAMED ? "\n…" : ""));
    MessageDialog.openWarning(
        getShell(),
        getWindowTitle(),
        LegacyActionTools.escapeMnemonics(
            "These entries are links, or have names that are not safe in a project, so they were left out. To install the package with them, choose the zip itself in the launch configuration.\n\n"
                + names));
  }
}
