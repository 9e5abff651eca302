package org.recoveryworkbench.ui.internal.parts;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** What a view shows in place of its content: how to get some, and what went wrong. */
final class EmptyState {
  private final Composite control;
  private final Label problem;

  EmptyState(Composite parent, String hint, Consumer<String> commands) {
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 12).spacing(0, 10).applyTo(control);
    problem = Widgets.wrappingLabel(control);
    Link link = new Link(control, SWT.WRAP);
    link.setText(hint);
    link.addListener(SWT.Selection, event -> commands.accept(event.text));
    Widgets.fillRow(link);
    setProblem("");
  }

  Control control() {
    return control;
  }

  void setProblem(String text) {
    Widgets.setOrHide(problem, text);
    Palette.ERROR.colour(problem);
  }
}
