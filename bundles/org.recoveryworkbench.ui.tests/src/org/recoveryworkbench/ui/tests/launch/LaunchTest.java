package org.recoveryworkbench.ui.tests.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.launch.internal.breakpoints.ScriptBreakpoint;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.launch.internal.config.LaunchAction;
import org.recoveryworkbench.launch.internal.run.LaunchJob;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;
import org.recoveryworkbench.launch.ui.internal.ScriptEditors;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ui.tests.EmptyErrorLog;
import org.recoveryworkbench.ui.tests.Ui;

@ExtendWith(EmptyErrorLog.class)
class LaunchTest {
  private static final String FLASH = "package_extract_file(\"boot.img\", \"" + Bench.BOOT + "\");";

  @RegisterExtension final Bench bench = new Bench();

  @Test
  void anInstallWritesASnapshotAndPrintsInOrder() throws Exception {
    bench.script("ui_print(\"First\");", FLASH, "ui_print(\"Second\");");

    LaunchedRun run = Bench.run(bench.configuration());

    Bench.assertOutcome(RunResult.Outcome.SUCCESS, run);
    assertEquals("new kernel", Bench.boot(run));
    assertEquals("", storedBoot());
    TextConsole console = Bench.consoleShowing(run, "its changes are not kept.\n");
    assertEquals(run.transcript().text(), console.getDocument().get());
    assertTrue(run.transcript().text().matches("(?s).*First\n.*Second\n.*boot: .*Success.*"));
  }

  @Test
  void aRunOpensTheConsoleView() throws Exception {
    Ui.page().hideView(Ui.page().findViewReference(IConsoleConstants.ID_CONSOLE_VIEW));
    bench.script(FLASH);

    Bench.run(bench.configuration());

    Ui.waitUntil(
        "the Console opens", () -> Ui.page().findView(IConsoleConstants.ID_CONSOLE_VIEW) != null);
  }

  @Test
  void keptChangesReachTheDevice() throws Exception {
    bench.script(FLASH);
    ILaunchConfigurationWorkingCopy configuration = bench.configuration();
    Attributes.KEEP_CHANGES.set(configuration, true);

    Bench.run(configuration);

    assertEquals("new kernel", storedBoot());
  }

  @Test
  void theFailureLinksToItsLine() throws Exception {
    Path script = bench.script("getprop(\"ro.product.device\") == other ||", "abort(\"no\");");

    LaunchedRun run = Bench.run(bench.configuration());
    Bench.clickLink(Bench.consoleShowing(run, "updater-script:2"), "updater-script:2");

    ITextEditor editor = (ITextEditor) Ui.page().getActiveEditor();
    assertEquals(Optional.of(script), ScriptEditors.scriptOf(editor));
    assertEquals(
        "abort(\"no\");",
        ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
    assertEquals(1, run.launch().getProcesses()[0].getExitValue());

    Bench.clickLink(Bench.consoleShowing(run, "Compared on line 1"), "line 1");
    assertEquals(0, ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine());
  }

  @Test
  void runAsOnAScriptFindsItsPackageAndDeviceAndMakesOneConfiguration() throws Exception {
    IFile script = bench.project().getFile("package/" + EntryNames.UPDATER_SCRIPT);

    for (Object selected : List.of(script, bench.project())) {
      Bench.assertOutcome(RunResult.Outcome.SUCCESS, Bench.runAs(selected));
    }

    List<ILaunchConfiguration> made = Configurations.of(bench.project());
    assertEquals(1, made.size());
    assertEquals("bench/device", Attributes.DEVICE.get(made.get(0)));
    assertEquals("bench/package", Attributes.PACKAGE.get(made.get(0)));
  }

  @Test
  void runAsIgnoresAConfigurationThatCameInsideThePackage() throws Exception {
    ILaunchConfigurationWorkingCopy smuggled = bench.configuration();
    smuggled.setContainer(bench.project().getFolder("package"));
    smuggled.doSave();

    assertEquals(List.of(), Configurations.installing(bench.path("package")));
  }

  @Test
  void cancelInTheProgressViewEndsAWaitAtTheMenuAndUnlocksTheDevice() throws Exception {
    ILaunchConfigurationWorkingCopy menu = bench.configuration();
    Attributes.ACTION.set(menu, LaunchAction.MENU);
    LaunchedRun run = Bench.launch(menu, ILaunchManager.RUN_MODE);
    Bench.consoleShowing(run, "waits for keys");

    Job.getJobManager().cancel(LaunchJob.FAMILY);

    Bench.assertOutcome(RunResult.Outcome.CANCELLED, run);
    Bench.assertOutcome(RunResult.Outcome.SUCCESS, Bench.run(bench.configuration()));
  }

  @Test
  void aSecondLaunchOnADeviceOffersToEndTheFirst() throws Exception {
    ScriptBreakpoint.add(bench.script("ui_print(1);"), 1);
    LaunchedRun first = Session.suspended(bench.configuration()).run();

    answerNextDialog("Cancel");
    bench.configuration().launch(ILaunchManager.RUN_MODE, null);
    assertEquals(List.of(first), LaunchedRuns.all());
    assertTrue(first.isSuspended());

    answerNextDialog("&Terminate and Launch");
    Bench.assertOutcome(RunResult.Outcome.SUCCESS, Bench.run(bench.configuration()));
    Bench.assertOutcome(RunResult.Outcome.CANCELLED, first);
  }

  @Test
  void listenersHearOfARunFromBeforeItsFirstEventUntilItIsRemoved() throws Exception {
    List<Object> heard = new CopyOnWriteArrayList<>();
    LaunchedRuns.Listener listener =
        (run, change) -> {
          if (run.name().equals(Bench.NAME)) {
            heard.add(change + " " + run.transcript().text().isEmpty());
          }
        };
    LaunchedRuns.addListener(listener);
    try {
      DebugPlugin.getDefault()
          .getLaunchManager()
          .removeLaunch(Bench.run(bench.configuration()).launch());
      Ui.waitUntil("the run is removed", () -> heard.size() == 3);
    } finally {
      LaunchedRuns.removeListener(listener);
    }

    assertEquals(List.of("STARTED true", "ENDED false", "REMOVED false"), heard);
  }

  private static void answerNextDialog(String label) {
    Display display = Display.getCurrent();
    Stream.of(display.getShells())
        .filter(shell -> shell.getText().equals("Device in Use"))
        .flatMap(shell -> Ui.controls(shell, Button.class).stream())
        .filter(button -> button.getText().equals(label))
        .findFirst()
        .ifPresentOrElse(
            button -> button.notifyListeners(SWT.Selection, null),
            () -> display.timerExec(20, () -> answerNextDialog(label)));
  }

  private String storedBoot() throws IOException {
    try (Disks disks = Device.open(bench.path("device")).inspect()) {
      return Bench.boot(disks);
    }
  }
}
