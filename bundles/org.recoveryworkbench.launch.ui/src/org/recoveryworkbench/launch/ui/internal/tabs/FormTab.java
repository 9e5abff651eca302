package org.recoveryworkbench.launch.ui.internal.tabs;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.config.LaunchAction;

/** A tab that consists of a {@link Form}. */
abstract class FormTab extends AbstractLaunchConfigurationTab {
  private final String name;
  private List<Form.Field<?>> fields = List.of();
  private boolean loading;

  FormTab(String name) {
    this.name = name;
  }

  abstract void fill(Form form);

  /** Throws what the launch would, for a mistake on this tab. */
  abstract void validate(ILaunchConfiguration configuration) throws CoreException;

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getId() {
    return getClass().getName();
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    Form form = new Form(page, this::changed);
    fill(form);
    fields = form.fields();
    Dialog.applyDialogFont(page);
    form.align();
    setControl(page);
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    // An attribute that is not stored has its default.
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    loading = true;
    try {
      fields.forEach(field -> field.load(configuration));
    } finally {
      loading = false;
    }
    isValid(configuration);
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    fields.forEach(field -> field.save(configuration));
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    setErrorMessage(null);
    setWarningMessage(null);
    try {
      for (Form.Field<?> field : fields) {
        field.enableFor(configuration);
      }
      validate(configuration);
      return true;
    } catch (CoreException mistake) {
      setErrorMessage(mistake.getMessage());
      return false;
    }
  }

  static Form.Relevance action(Predicate<LaunchAction> test) {
    return configuration -> test.test(Attributes.ACTION.get(configuration));
  }

  private void changed() {
    if (!loading) {
      updateLaunchConfigurationDialog();
    }
  }
}
