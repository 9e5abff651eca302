package org.recoveryworkbench.ui.internal.wizards;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.parts.Palette;
import org.recoveryworkbench.ui.internal.parts.Widgets;

/** Makes a package project from a template, with a device that it installs on. */
public final class NewPackageWizard extends BusyWizard implements INewWizard {
  private static final String ID = UiPlugin.ID + ".wizards.package";
  public static final String COMMAND = "org.eclipse.ui.newWizard(newWizardId=" + ID + ")";

  private String name = "";
  private Template template = Template.FILES;

  public NewPackageWizard() {
    super("New Package Project");
  }

  @Override
  public void addPages() {
    addPage(new Page());
  }

  @Override
  public boolean performFinish() {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    boolean made =
        run(
                "Making " + name,
                monitor ->
                    Projects.create(
                        project, template::writeTo, template.device.proposal().request(), monitor))
            .isPresent();
    if (made) {
      Projects.reveal(project);
    }
    return made;
  }

  private final class Page extends FormPage {
    Page() {
      super(
          "Package Project",
          "Make an update package, with a device to try it on and a launch configuration.");
    }

    @Override
    Form createForm(Composite grid) {
      Text nameField = textRow(grid, "&Project name:");
      ((GridData) wide(Widgets.heading(grid, "Template")).getLayoutData()).verticalIndent = 8;
      for (Template choice : Template.values()) {
        wide(Widgets.button(grid, SWT.RADIO, choice.title, () -> template = choice))
            .setSelection(choice == template);
        Label description = wide(Widgets.wrappingLabel(grid));
        description.setText("%s\nDevice: %s.".formatted(choice.description, choice.device.title()));
        GridDataFactory.createFrom((GridData) description.getLayoutData())
            .indent(INDENT, 0)
            .hint(500, SWT.DEFAULT)
            .applyTo(description);
        Palette.QUIET.colour(description);
      }
      return () -> {
        name = nameField.getText().strip();
        return Projects.objection(name);
      };
    }
  }
}
