package org.recoveryworkbench.editors.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.recoveryworkbench.editors.internal.BackgroundReconciler;
import org.recoveryworkbench.editors.internal.Documents;
import org.recoveryworkbench.editors.internal.Icons;
import org.recoveryworkbench.editors.internal.SourceFile;
import org.recoveryworkbench.language.internal.Kind;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Symbol;

/** The outline of an editor. A click shows the item in the text, and the caret selects its item. */
final class OutlinePage extends ContentOutlinePage {
  /** A tree of more rows takes longer to fill than a pause in typing lasts. */
  private static final int ROWS_AT_ONCE = 500;

  private final ITextEditor editor;
  private final ISelectionChangedListener caretListener = event -> followCaret();
  private final BackgroundReconciler reconciler = new Refresher();
  private List<Symbol> symbols = List.of();
  private boolean selectingItself;

  OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setDisplayIncrementally(ROWS_AT_ONCE);
    tree.setContentProvider(new Symbols());
    tree.setLabelProvider(new Labels());
    Documents.viewerOf(editor).ifPresent(reconciler::install);
    carets().addPostSelectionChangedListener(caretListener);
  }

  @Override
  public void dispose() {
    reconciler.uninstall();
    if (editor.getSelectionProvider() != null) {
      carets().removePostSelectionChangedListener(caretListener);
    }
    super.dispose();
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!selectingItself && event.getStructuredSelection().getFirstElement() instanceof Symbol at) {
      editor.selectAndReveal(at.span().start(), 0);
    }
  }

  private IPostSelectionProvider carets() {
    return (IPostSelectionProvider) editor.getSelectionProvider();
  }

  private void show(List<Symbol> current) {
    symbols = current;
    withoutEcho(() -> getTreeViewer().setInput(current));
    expandBranches(current);
    followCaret();
  }

  /** Opens each 'if' and 'else'. A run of calls stays shut until the caret enters it. */
  private void expandBranches(List<Symbol> siblings) {
    for (Symbol symbol : siblings.subList(0, Math.min(siblings.size(), ROWS_AT_ONCE))) {
      if (symbol.kind() == Kind.KEYWORD) {
        getTreeViewer().setExpandedState(symbol, true);
        expandBranches(symbol.children());
      }
    }
  }

  private void followCaret() {
    if (editor.getSelectionProvider().getSelection() instanceof ITextSelection caret) {
      List<Symbol> path = new ArrayList<>();
      Optional<Symbol> next = at(symbols, caret.getOffset());
      while (next.isPresent()) {
        path.add(next.get());
        next = at(next.get().children(), caret.getOffset());
      }
      ISelection selection =
          path.isEmpty() ? TreeSelection.EMPTY : new TreeSelection(new TreePath(path.toArray()));
      withoutEcho(() -> getTreeViewer().setSelection(selection, true));
    }
  }

  private void withoutEcho(Runnable change) {
    selectingItself = true;
    try {
      change.run();
    } finally {
      selectingItself = false;
    }
  }

  private static Optional<Symbol> at(List<Symbol> siblings, int offset) {
    return siblings.stream().filter(symbol -> symbol.span().touches(offset)).findFirst();
  }

  private final class Refresher extends BackgroundReconciler {
    @Override
    protected void update(ITextViewer viewer, IDocument document) {
      Source source = Source.of(document.get());
      List<Symbol> current = SourceFile.of(document).kind().syntax().outline(source);
      showIfCurrent(viewer, source, () -> show(current));
    }
  }

  @NonNullByDefault({})
  private static final class Symbols implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return ((List<?>) input).toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      return getElements(((Symbol) parent).children());
    }

    @Override
    public Object getParent(Object element) {
      return null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return !((Symbol) element).children().isEmpty();
    }
  }

  private static final class Labels extends StyledCellLabelProvider {
    @Override
    public void update(ViewerCell cell) {
      Symbol symbol = (Symbol) cell.getElement();
      StyledString label = new StyledString(symbol.name());
      label.append("  " + symbol.detail(), StyledString.DECORATIONS_STYLER);
      cell.setText(label.getString());
      cell.setStyleRanges(label.getStyleRanges());
      cell.setImage(Icons.of(symbol.kind()));
    }
  }
}
