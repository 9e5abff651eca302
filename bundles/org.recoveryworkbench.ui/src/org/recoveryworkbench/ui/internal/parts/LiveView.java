package org.recoveryworkbench.ui.internal.parts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.services.IEvaluationService;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.subject.Following;
import org.recoveryworkbench.ui.internal.subject.Subject;

/**
 * A view that follows a {@link Subject}. It reads in a job, at most a few times a second and only
 * while it can be seen.
 *
 * @param <M> what its pane shows
 */
public abstract class LiveView<M> extends ViewPart {
  private static final long PAUSE_MILLIS = 120;

  private final AtomicBoolean due = new AtomicBoolean();
  private final Runnable listener = this::refresh;
  private final List<IHandlerActivation> handlers = new ArrayList<>();
  private final String hint;
  private final Predicate<Subject> accepted;
  private volatile boolean visible = true;
  private volatile Optional<Loader> loader = Optional.empty();

  /** The last subject that the pane could show, and so the one that its commands act on. */
  private Optional<Subject> shown = Optional.empty();

  /**
   * Describes the view.
   *
   * @param hint what it says with no subject; the targets of its links are commands
   */
  protected LiveView(Predicate<Subject> accepted, String hint) {
    this.accepted = accepted;
    this.hint = hint;
  }

  /** Fills a composite, which has no layout yet. */
  protected abstract Pane<M> createPane(Composite parent);

  /** Returns the line at the top of the view. */
  protected String describe(Subject subject) {
    return subject.title();
  }

  @Override
  public final void createPartControl(Composite parent) {
    loader = Optional.of(new Loader(parent));
    IPartListener2 visibility = new VisibilityListener();
    getSite().getPage().addPartListener(visibility);
    UiPlugin.subjects().addListener(listener);
    parent.addDisposeListener(
        event -> {
          UiPlugin.subjects().removeListener(listener);
          getSite().getPage().removePartListener(visibility);
          handlers.forEach(handler -> handler.getHandlerService().deactivateHandler(handler));
        });
    retarget(IWorkbenchCommandConstants.FILE_REFRESH, listener);
    getSite().getService(IContextService.class).activateContext(getSite().getId() + ".context");
    Following.start(getSite().getWorkbenchWindow(), UiPlugin.subjects());
    refresh();
  }

  @Override
  public final void setFocus() {
    loader.ifPresent(Loader::setFocus);
  }

  /** Has the pane load and show again, soon. Any thread may ask. */
  public final void refresh() {
    if (visible && due.compareAndSet(false, true)) {
      loader.ifPresent(job -> job.schedule(PAUSE_MILLIS));
    }
  }

  /**
   * Handles one of this view's own commands. Its tool bar then works whichever part is active. The
   * command is off from when the user turns to another subject until the pane shows that one.
   */
  public final void handle(String command, BooleanSupplier enabled, Runnable action) {
    handlers.add(
        getSite()
            .getWorkbenchWindow()
            .getService(IHandlerService.class)
            .activateHandler(
                command, new Handler(() -> isCurrent() && enabled.getAsBoolean(), action)));
  }

  /** Handles a command of the workbench while this view is active. */
  public final void retarget(String command, Runnable action) {
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(command, new Handler(() -> true, action));
  }

  /** Runs a command, given as {@code id} or {@code id(parameter=value)}, if it is enabled. */
  public final void execute(String command) {
    try {
      ParameterizedCommand parsed =
          getSite().getService(ICommandService.class).deserialize(command);
      getSite().getService(IHandlerService.class).executeCommand(parsed, null);
    } catch (NotEnabledException nothingToDo) {
      return;
    } catch (CommandException e) {
      ILog.get().error("Cannot run " + command, e);
    }
  }

  /** Gives a viewer the context menu that plugin.xml declares for this view. */
  public final void addContextMenu(Viewer viewer) {
    MenuManager menu = new MenuManager();
    viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
    getSite().registerContextMenu(menu, viewer);
  }

  /** Has the tool bar ask the handlers again whether they are enabled. */
  public final void updateCommands() {
    getSite().getService(IEvaluationService.class).requestEvaluation(getSite().getId());
  }

  private boolean isCurrent() {
    return shown.isPresent() && shown.equals(UiPlugin.subjects().latest(accepted));
  }

  private final class VisibilityListener implements IPartListener2 {
    @Override
    public void partVisible(IWorkbenchPartReference part) {
      if (part.getPart(false) == LiveView.this) {
        visible = true;
        refresh();
      }
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
      visible &= part.getPart(false) != LiveView.this;
    }
  }

  /** Loads the latest subject, and turns to the pane or to a message. */
  private final class Loader extends Job {
    private final PageBook book;
    private final EmptyState empty;
    private final Composite content;
    private final Pane<M> pane;

    Loader(Composite parent) {
      super("Reading for the " + getPartName() + " view");
      setSystem(true);
      book = new PageBook(parent, SWT.NONE);
      empty = new EmptyState(book, hint, LiveView.this::execute);
      content = new Composite(book, SWT.NONE);
      pane = createPane(content);
      book.showPage(empty.control());
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      due.set(false);
      Optional<Subject> latest = UiPlugin.subjects().latest(accepted);
      if (latest.isEmpty()) {
        present("", () -> showMessage(""));
        return Status.OK_STATUS;
      }
      Subject subject = latest.get();
      String title = describe(subject);
      try {
        M model = pane.load(subject);
        present(
            title,
            () -> {
              shown = latest;
              book.showPage(content);
              pane.show(subject, model);
            });
      } catch (IOException e) {
        present(title, () -> showMessage(Failures.describe(e)));
      }
      return Status.OK_STATUS;
    }

    @Override
    public boolean belongsTo(Object family) {
      return family == Work.FAMILY;
    }

    void setFocus() {
      if (content.getVisible()) {
        pane.setFocus();
      } else {
        empty.control().setFocus();
      }
    }

    private void showMessage(String problem) {
      empty.setProblem(problem);
      book.showPage(empty.control());
    }

    private void present(String title, Runnable update) {
      Work.onUiThread(
          () -> {
            if (!book.isDisposed()) {
              setContentDescription(LegacyActionTools.escapeMnemonics(title));
              update.run();
              updateCommands();
            }
          });
    }
  }
}
