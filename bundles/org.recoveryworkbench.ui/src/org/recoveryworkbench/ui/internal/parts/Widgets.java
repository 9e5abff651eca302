package org.recoveryworkbench.ui.internal.parts;

import java.util.function.IntConsumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Makes the plain widgets of views and wizard pages, for parents with a grid layout. */
public final class Widgets {
  private static final int NARROW = 100;

  private Widgets() {}

  /** Returns a composite that takes a whole row, with a grid of its own and no margins. */
  public static Composite row(Composite parent, int columns) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(row);
    fillRow(row);
    return row;
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().applyTo(label);
    return label;
  }

  public static Label heading(Composite parent, String text) {
    Label label = label(parent, text);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    return label;
  }

  public static Label wrappingLabel(Composite parent) {
    Label label = new Label(parent, SWT.WRAP);
    fillRow(label);
    return label;
  }

  public static Button button(Composite parent, int style, String text, Runnable action) {
    Button button = new Button(parent, style);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** Returns read-only text on the ground of its view. */
  public static StyledText text(Composite parent, int style) {
    StyledText text = new StyledText(parent, SWT.READ_ONLY | style);
    text.setData("org.eclipse.e4.ui.css.id", "org-recoveryworkbench-ui-text");
    text.setAlwaysShowScrollBars(false);
    text.setMargins(4, 3, 4, 3);
    return text;
  }

  /** Reports the offset of a plain click in a text, or that of the caret when Enter is pressed. */
  public static void onLink(StyledText text, IntConsumer follow) {
    text.addListener(
        SWT.MouseUp,
        event -> {
          int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
          if (event.button == 1 && offset >= 0 && text.getSelectionCount() == 0) {
            follow.accept(offset);
          }
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            follow.accept(text.getCaretOffset());
          }
        });
  }

  /** Makes a control as wide as its cell, however long its text is. */
  public static void fillRow(Control control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(NARROW, SWT.DEFAULT)
        .applyTo(control);
  }

  public static void fill(Control control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(NARROW, NARROW / 2).applyTo(control);
  }

  /** Shows text as it is, and takes the label out of the layout if there is none. */
  public static void setOrHide(Label label, String text) {
    String escaped = LegacyActionTools.escapeMnemonics(Texts.printable(text));
    if (!escaped.equals(label.getText())) {
      label.setText(escaped);
      label.requestLayout();
    }
    setShown(label, !text.isEmpty());
  }

  public static void setShown(Control control, boolean shown) {
    GridData data = (GridData) control.getLayoutData();
    if (data.exclude == shown) {
      data.exclude = !shown;
      control.setVisible(shown);
      control.requestLayout();
    }
  }
}
