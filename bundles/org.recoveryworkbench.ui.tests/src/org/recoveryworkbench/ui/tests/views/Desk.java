package org.recoveryworkbench.ui.tests.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.ui.internal.RecoveryPerspective;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.parts.LiveView;
import org.recoveryworkbench.ui.internal.parts.Work;
import org.recoveryworkbench.ui.internal.product.Examples;
import org.recoveryworkbench.ui.internal.subject.Area;
import org.recoveryworkbench.ui.internal.subject.StoredDevice;
import org.recoveryworkbench.ui.internal.wizards.Projects;
import org.recoveryworkbench.ui.tests.Launches;
import org.recoveryworkbench.ui.tests.Ui;

/** A workbench in the Recovery perspective, which is cleared after each test. */
final class Desk implements BeforeEachCallback, AfterEachCallback {
  private final List<String> messages = new ArrayList<>();
  private final Listener dismisser =
      event -> {
        if (event.widget instanceof Shell shell
            && shell.getData() instanceof MessageDialog dialog) {
          shell
              .getDisplay()
              .asyncExec(
                  () -> {
                    messages.add(new Panel(shell).text());
                    dialog.close();
                  });
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) throws Exception {
    Display.getCurrent().addFilter(SWT.Show, dismisser);
    PlatformUI.getWorkbench()
        .showPerspective(RecoveryPerspective.ID, Ui.page().getWorkbenchWindow());
    UiPlugin.subjects().forget(subject -> true);
    // A view keeps what was typed, and one behind another keeps what an earlier test showed.
    for (IViewReference view : Ui.page().getViewReferences()) {
      if (view.getPart(false) instanceof LiveView<?>) {
        Ui.page().hideView(view);
      }
    }
  }

  @Override
  public void afterEach(ExtensionContext context) throws Exception {
    Launches.clear();
    Ui.waitUntil("no job runs", Job.getJobManager()::isIdle);
    UiPlugin.subjects().forget(subject -> true);
    Ui.page().closeAllEditors(false);
    awaitWork();
    ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
    Display.getCurrent().removeFilter(SWT.Show, dismisser);
  }

  /** Returns the text of the message boxes so far. Each is confirmed as soon as it shows. */
  String messages() {
    return String.join("\n", messages);
  }

  /** Adds an example to the workspace, and turns the views to its device. */
  static IProject example(String name) throws Exception {
    IProject project = Examples.add(Path.of(System.getProperty("rwb.root"), "examples", name));
    Projects.reveal(project);
    return project;
  }

  static Path path(IProject project, String name) {
    return project.getLocation().toPath().resolve(name);
  }

  static StoredDevice device(IProject project) {
    return new StoredDevice(path(project, "device"));
  }

  static ILaunchConfigurationWorkingCopy install(IProject project) throws CoreException {
    return Configurations.forInstall(path(project, "device"), path(project, "package"))
        .getWorkingCopy();
  }

  static LaunchedRun run(ILaunchConfiguration configuration) throws Exception {
    ILaunch launch = configuration.launch(ILaunchManager.RUN_MODE, null);
    Ui.waitUntil("the launch has ended", launch::isTerminated);
    return LaunchedRuns.of(launch).orElseThrow();
  }

  /** Waits for the latest launch to end, and asserts that its run succeeded. */
  static LaunchedRun awaitSuccess() throws Exception {
    Ui.waitUntil(
        "a launch has ended",
        () -> !LaunchedRuns.all().isEmpty() && latest().launch().isTerminated());
    assertTrue(
        latest().result().filter(RunResult::succeeded).isPresent(), latest().transcript().text());
    return latest();
  }

  static LaunchedRun latest() {
    List<LaunchedRun> runs = LaunchedRuns.all();
    return runs.get(runs.size() - 1);
  }

  /** Returns a file of the device as text, or nothing if there is none. */
  static Optional<String> text(Disks disks, String partition, String path) throws IOException {
    FileSystem files = Area.named(Area.of(disks), partition).files();
    return files.status(path).isEmpty()
        ? Optional.empty()
        : Optional.of(new String(files.content(path).stream().readAllBytes(), UTF_8));
  }

  static void awaitWork() throws Exception {
    Ui.waitForJobs("the views have done their work", job -> job.belongsTo(Work.FAMILY));
  }
}
