package org.recoveryworkbench.ui.internal.parts;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The one sentence that a view has to say, with an icon. */
public final class Banner {
  private final Label icon;
  private final Label text;

  public Banner(Composite parent) {
    Composite row = Widgets.row(parent, 2);
    icon = new Label(row, SWT.NONE);
    icon.setImage(Icon.NOTE.image());
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    text = Widgets.wrappingLabel(row);
  }

  public void show(Icon kind, String sentence) {
    icon.setImage(kind.image());
    Widgets.setOrHide(text, Texts.shortened(sentence));
  }
}
