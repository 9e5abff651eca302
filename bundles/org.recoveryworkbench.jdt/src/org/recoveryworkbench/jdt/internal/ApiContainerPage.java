package org.recoveryworkbench.jdt.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.ui.wizards.IClasspathContainerPage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The page of Java Build Path > Add Library for the API, which has nothing to choose. */
public final class ApiContainerPage extends WizardPage implements IClasspathContainerPage {
  public ApiContainerPage() {
    super(ApiContainer.DESCRIPTION);
    setTitle(ApiContainer.DESCRIPTION);
    setDescription("Write functions for updater scripts in Java.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    Label text = new Label(page, SWT.WRAP);
    text.setText(
        "Annotate a public method with @VendorFunction(\"maker.function\"), and tick this project on"
            + " the Functions tab of a Recovery Install configuration.");
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(text);
    setControl(page);
  }

  @Override
  public boolean finish() {
    return true;
  }

  @Override
  public IClasspathEntry getSelection() {
    return JavaCore.newContainerEntry(ApiContainer.PATH);
  }

  @Override
  public void setSelection(@Nullable IClasspathEntry edited) {
    // All entries of this container are alike.
  }
}
