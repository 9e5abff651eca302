package org.recoveryworkbench.editors.internal.assist;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.recoveryworkbench.editors.internal.Documents;
import org.recoveryworkbench.editors.internal.Icons;
import org.recoveryworkbench.editors.internal.problems.QuickFix;
import org.recoveryworkbench.editors.internal.problems.Underline;
import org.recoveryworkbench.language.internal.Help;

/**
 * Shows {@link Help} or {@link Problems} beside the text. Nothing in them is read as markup, and
 * long lines wrap.
 */
final class Popup extends AbstractInformationControl implements IInformationControlExtension2 {
  static final IInformationControlCreator HOVER = parent -> new Popup(parent, false, 30);

  /** Beside a list of proposals the limit is also the least size. */
  static final IInformationControlCreator BESIDE_LIST = parent -> new Popup(parent, false, 10);

  private static final int WIDEST_CHARACTERS = 85;

  private final int mostLines;
  private final Composite area;

  /** The problems at one place of a viewer. */
  record Problems(ITextViewer viewer, List<Underline> underlines) {}

  private Popup(Shell parent, boolean resizable, int mostLines) {
    super(parent, resizable);
    this.mostLines = mostLines;
    create();
    area = (Composite) ((Composite) getShell().getChildren()[0]).getChildren()[0];
  }

  @Override
  protected void createContent(Composite parent) {
    Composite content = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(6, 6).spacing(4, 4).applyTo(content);
    paint(content);
    content.addListener(
        SWT.Paint,
        event -> {
          event.gc.setForeground(event.display.getSystemColor(SWT.COLOR_GRAY));
          event.gc.drawRectangle(0, 0, content.getSize().x - 1, content.getSize().y - 1);
        });
  }

  @Override
  public void setInput(Object input) {
    List.of(area.getChildren()).forEach(Control::dispose);
    if (input instanceof Help help) {
      addHelp(help);
    } else if (input instanceof Problems problems) {
      problems.underlines().forEach(problem -> addProblem(problems.viewer(), problem));
    }
    area.layout();
  }

  @Override
  public boolean hasContents() {
    return area.getChildren().length > 0;
  }

  @Override
  public Point computeSizeConstraints(int widthInCharacters, int heightInCharacters) {
    return super.computeSizeConstraints(Math.min(widthInCharacters, WIDEST_CHARACTERS), mostLines);
  }

  @Override
  public Point computeSizeHint() {
    int widest = computeSizeConstraints(WIDEST_CHARACTERS, mostLines).x;
    int natural = area.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    Point size = area.computeSize(Math.min(natural, widest), SWT.DEFAULT);
    return new Point(size.x + computeTrim().width, size.y + computeTrim().height);
  }

  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return parent -> new Popup(parent, true, mostLines);
  }

  private void addHelp(Help help) {
    StyledText title = addText(help.title(), 3);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.TEXT_FONT));
    help.paragraphs().forEach(paragraph -> addText(paragraph, 3));
  }

  private void addProblem(ITextViewer viewer, Underline problem) {
    addIcon(Icons.of(problem.severity()));
    addText(problem.message(), 2);
    for (QuickFix fix : problem.fixes()) {
      paint(new Label(area, SWT.NONE));
      addIcon(Icons.fix());
      addLink(fix.label(), () -> Documents.editorOf(viewer).ifPresent(fix::apply));
    }
  }

  private void addLink(String label, Runnable action) {
    StyledText link = addText(label, 1);
    StyleRange style =
        new StyleRange(0, label.length(), JFaceColors.getHyperlinkText(link.getDisplay()), null);
    style.underline = true;
    link.setStyleRange(style);
    link.setCursor(link.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    link.addListener(
        SWT.MouseUp,
        event -> {
          event.display.asyncExec(action);
          dispose();
        });
  }

  private void addIcon(Image image) {
    Label icon = new Label(area, SWT.NONE);
    icon.setImage(image);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    paint(icon);
  }

  private StyledText addText(String text, int columns) {
    StyledText widget = new StyledText(area, SWT.READ_ONLY | SWT.WRAP);
    widget.setText(text);
    widget.setCaret(null);
    GridDataFactory.fillDefaults().grab(true, false).span(columns, 1).applyTo(widget);
    paint(widget);
    return widget;
  }

  private static void paint(Control control) {
    control.setForeground(JFaceColors.getInformationViewerForegroundColor(control.getDisplay()));
    control.setBackground(JFaceColors.getInformationViewerBackgroundColor(control.getDisplay()));
  }
}
