package org.recoveryworkbench.ui.internal.device;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.recoveryworkbench.engine.internal.changes.FileFacts;
import org.recoveryworkbench.ui.internal.device.Node.Key;
import org.recoveryworkbench.ui.internal.parts.Columns;
import org.recoveryworkbench.ui.internal.parts.Pane;
import org.recoveryworkbench.ui.internal.parts.Widgets;
import org.recoveryworkbench.ui.internal.subject.Subject;

/** The tree of partitions and files, above the decoded form of the selected file. */
final class DevicePane implements Pane<DeviceModel> {
  private final Set<Key> expanded = ConcurrentHashMap.newKeySet();
  private final SashForm sash;
  private final Columns<Node> columns;
  private final TreeViewer tree;
  private final StyledText decoded;
  private volatile Optional<Key> selected = Optional.empty();
  private Optional<Subject> subject = Optional.empty();

  DevicePane(Composite parent, DeviceView view) {
    parent.setLayout(new FillLayout());
    sash = new SashForm(parent, SWT.VERTICAL);
    columns =
        Columns.tree(sash, Node.class, Node::children)
            .iconAndText("Name", 30, Node::icon, Node::name)
            .number("Size", 9, Node::size)
            .text("Use", 18, Node::use)
            .text("Mode", 12, row -> row.facts().map(FileFacts::permissions).orElse(""))
            .text("Owner", 12, row -> row.facts().map(FileFacts::owner).orElse(""))
            .text("Label", 26, row -> row.facts().flatMap(FileFacts::label).orElse(""));
    tree = (TreeViewer) columns.viewer();
    tree.setComparer(new ByKey());
    decoded = Widgets.text(sash, SWT.WRAP | SWT.V_SCROLL);
    sash.setWeights(65, 35);
    tree.getTree()
        .addListener(
            SWT.Expand,
            event -> {
              expanded.add(((Node) event.item.getData()).key());
              view.refresh();
            });
    tree.getTree()
        .addListener(SWT.Collapse, event -> expanded.remove(((Node) event.item.getData()).key()));
    tree.addSelectionChangedListener(
        event -> {
          selected = columns.selected().map(Node::key);
          view.refresh();
        });
    columns.onOpen(row -> open(row, view));
    new DeviceCommands(view, () -> subject, () -> selected).register();
    view.addContextMenu(tree);
  }

  @Override
  public DeviceModel load(Subject from) throws IOException {
    return DeviceModel.of(from, expanded, selected);
  }

  @Override
  public void show(Subject from, DeviceModel model) {
    boolean turned = !subject.equals(Optional.of(from));
    subject = Optional.of(from);
    columns.setRows(model.rows());
    if (turned) {
      model.rows().stream()
          .filter(row -> row.key().equals(Key.SUPER))
          .forEach(row -> tree.setExpandedState(row, true));
    }
    if (!decoded.getText().equals(model.decoded())) {
      decoded.setText(model.decoded());
    }
    sash.setMaximizedControl(model.decoded().isEmpty() ? columns.control() : null);
  }

  @Override
  public void setFocus() {
    tree.getControl().setFocus();
  }

  private void open(Node row, DeviceView view) {
    if (row.key().holdsFiles()) {
      boolean opens = expanded.add(row.key()) || !expanded.remove(row.key());
      tree.setExpandedState(row, opens);
      view.refresh();
    } else {
      view.execute(DeviceView.OPEN);
    }
  }

  /** Lets the tree keep its expansion and selection when rows are read anew. */
  private static final class ByKey implements IElementComparer {
    @Override
    public boolean equals(Object one, Object other) {
      return identity(one).equals(identity(other));
    }

    @Override
    public int hashCode(Object element) {
      return identity(element).hashCode();
    }

    private static Object identity(Object element) {
      return element instanceof Node node ? node.key() : element;
    }
  }
}
