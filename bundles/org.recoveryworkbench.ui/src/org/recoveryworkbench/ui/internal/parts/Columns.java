package org.recoveryworkbench.ui.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.AbstractColumnLayout;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.jface.viewers.ViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Item;

/**
 * Builds a table or a tree whose columns share its width.
 *
 * @param <R> the type of its rows
 */
public final class Columns<R> {
  /** A viewer's input. It never changes, so that the viewer keeps its selection and expansion. */
  private interface Rows {
    List<?> list();
  }

  private final List<R> shown = new ArrayList<>();
  private final Class<R> type;
  private final ColumnViewer viewer;
  private final AbstractColumnLayout layout;

  private Columns(Class<R> type, ColumnViewer viewer, AbstractColumnLayout layout) {
    this.type = type;
    this.viewer = viewer;
    this.layout = layout;
    viewer.setUseHashlookup(true);
    viewer.setInput((Rows) () -> shown);
    viewer.getControl().getParent().setLayout(layout);
  }

  /** Makes a table, inside a {@link #control} of its own. */
  public static <R> Columns<R> table(Composite parent, Class<R> type, int style) {
    TableViewer table =
        new TableViewer(
            new Composite(parent, SWT.NONE),
            style | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.H_SCROLL);
    table.setContentProvider((IStructuredContentProvider) Columns::rowsOf);
    return new Columns<>(type, table, new TableColumnLayout(true));
  }

  /** Makes a tree, inside a {@link #control} of its own. */
  public static <R> Columns<R> tree(
      Composite parent, Class<R> type, Function<R, List<R>> children) {
    TreeViewer tree =
        new TreeViewer(
            new Composite(parent, SWT.NONE), SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.H_SCROLL);
    tree.setContentProvider(
        new ITreeContentProvider() {
          @Override
          public Object[] getElements(Object input) {
            return rowsOf(input);
          }

          @Override
          public Object[] getChildren(Object row) {
            return children.apply(type.cast(row)).toArray();
          }

          @Override
          public boolean hasChildren(Object row) {
            return !children.apply(type.cast(row)).isEmpty();
          }

          @Override
          public @Nullable Object getParent(Object row) {
            return null;
          }
        });
    return new Columns<>(type, tree, new TreeColumnLayout(true));
  }

  public ColumnViewer viewer() {
    return viewer;
  }

  /** Returns the control to lay out. */
  public Composite control() {
    return viewer.getControl().getParent();
  }

  /** Shows rows, and tells whether they are new. A live update keeps the user's place. */
  public boolean setRows(List<R> rows) {
    if (rows.equals(shown)) {
      return false;
    }
    shown.clear();
    shown.addAll(rows);
    viewer.refresh();
    control().requestLayout();
    return true;
  }

  public Optional<R> selected() {
    Object first = viewer.getStructuredSelection().getFirstElement();
    return first == null ? Optional.empty() : Optional.of(type.cast(first));
  }

  /** Acts on a double click or Enter. */
  public void onOpen(Consumer<R> action) {
    viewer.addDoubleClickListener(event -> selected().ifPresent(action));
  }

  /** Adds a column. With no title in any column there is no header. */
  public Columns<R> text(String title, int weight, Function<R, String> text) {
    return add(title, SWT.LEFT, new ColumnWeightData(weight), text, row -> Optional.empty());
  }

  public Columns<R> iconAndText(
      String title, int weight, Function<R, Icon> icon, Function<R, String> text) {
    return add(
        title, SWT.LEFT, new ColumnWeightData(weight), text, row -> Optional.of(icon.apply(row)));
  }

  /** Adds a right-aligned column with room for so many digits. */
  public Columns<R> number(String title, int digits, Function<R, String> text) {
    int width = new PixelConverter(viewer.getControl()).convertWidthInCharsToPixels(digits + 3);
    return add(title, SWT.RIGHT, new ColumnPixelData(width), text, row -> Optional.empty());
  }

  private static Object[] rowsOf(Object input) {
    return ((Rows) input).list().toArray();
  }

  private Columns<R> add(
      String title,
      int alignment,
      ColumnLayoutData width,
      Function<R, String> text,
      Function<R, Optional<Icon>> icon) {
    ViewerColumn column;
    Item item;
    if (viewer instanceof TreeViewer tree) {
      TreeViewerColumn added = new TreeViewerColumn(tree, alignment);
      column = added;
      item = added.getColumn();
      tree.getTree().setHeaderVisible(true);
    } else {
      TableViewer table = (TableViewer) viewer;
      TableViewerColumn added = new TableViewerColumn(table, alignment);
      column = added;
      item = added.getColumn();
      table.getTable().setHeaderVisible(table.getTable().getHeaderVisible() || !title.isEmpty());
    }
    item.setText(title);
    layout.setColumnData(item, width);
    column.setLabelProvider(
        new CellLabelProvider() {
          @Override
          public void update(ViewerCell cell) {
            R row = type.cast(cell.getElement());
            cell.setText(Texts.printable(text.apply(row)));
            icon.apply(row).ifPresent(kind -> cell.setImage(kind.image()));
          }
        });
    return this;
  }
}
