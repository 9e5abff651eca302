package org.recoveryworkbench.ui.tests.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.time.Clock;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.console.IConsoleConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.recoveryworkbench.engine.internal.vfs.DeviceFiles;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.config.LaunchAction;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ui.internal.bcb.BcbView;
import org.recoveryworkbench.ui.internal.changes.ChangesView;
import org.recoveryworkbench.ui.internal.install.InstallView;
import org.recoveryworkbench.ui.internal.logs.LogsView;
import org.recoveryworkbench.ui.internal.screen.ScreenView;
import org.recoveryworkbench.ui.internal.subject.StoredDevice;
import org.recoveryworkbench.ui.tests.EmptyErrorLog;
import org.recoveryworkbench.ui.tests.Ui;

@ExtendWith({EmptyErrorLog.class, Desk.class})
class RunViewsTest {
  @Test
  void anExampleInstallsAndTheViewsShowIt() throws Exception {
    IProject project = Desk.example("full-block-ota");
    Desk.run(Desk.install(project));
    LaunchedRun run = Desk.awaitSuccess();

    assertEquals(
        Optional.of(Files.readString(Desk.path(project, "package/images/system/build.prop"))),
        run.run().orElseThrow().inspect(disks -> Desk.text(disks, "system", "/build.prop")));
    Panel.view(IConsoleConstants.ID_CONSOLE_VIEW).shows("Installing build 2 of the demo system");
    Panel.view(InstallView.ID)
        .shows(
            "Success",
            "recovery, system",
            "Assumed",
            "Progress: 100%",
            "Verify",
            "system: ",
            "boot: ");
    Panel.view(BcbView.ID)
        .shows(
            "Next boot: Starts the main system.", "boot-recovery --update_package=", "(cleared)");
    Panel.view(LogsView.ID).shows("The install succeeded");
    Panel.view(ScreenView.ID).shows("Then booted: system");
  }

  @Test
  void aChangedFileOpensInTheCompareEditor() throws Exception {
    Desk.run(Desk.install(Desk.example("file-based-rom")));

    Panel.view(ChangesView.ID)
        .shows("/system/bin/ls | added: link to toolbox")
        .select("system", "/system/build.prop");
    Panel.execute(ChangesView.COMPARE);

    Ui.waitUntil(
        "the comparison is open",
        () -> Ui.page().getActiveEditor().getTitle().equals("/system/build.prop"));
    Panel.of(Ui.page().getActiveEditor()).shows("ro.build");
  }

  @Test
  void theCauseOfAFailureLinksToItsLine() throws Exception {
    IProject project = Desk.example("firmware");
    Files.writeString(
        Desk.path(project, "package/" + EntryNames.UPDATER_SCRIPT),
        "ui_print(\"first\");\nabort(\"E3004: not for this phone\");\n");
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    Desk.run(Desk.install(project));

    Panel.view(InstallView.ID).shows("Failed", "not for this phone").follow("line 2");
    assertEquals(2, selectedLine());

    Panel.view(LogsView.ID).shows("The package is for another device.").follow("script line 1");
    assertEquals(1, selectedLine());
  }

  @Test
  void aFailureOfASweepRelaunchesInTheDebugger() throws Exception {
    ILaunchConfigurationWorkingCopy sweep = Desk.install(Desk.example("not-restartable"));
    Attributes.ACTION.set(sweep, LaunchAction.SWEEP);
    LaunchedRun swept = Desk.run(sweep);
    long cut = swept.sweepResult().orElseThrow().failures().get(0).cut().number();

    Panel.view(InstallView.ID).shows("Recovered from", "No recovery").follow("debug cut " + cut);

    Ui.waitUntil(
        "the replay is suspended",
        () -> LaunchedRuns.all().stream().anyMatch(LaunchedRun::isSuspended));
    Panel.view(BcbView.ID)
        .shows("(suspended)", "Next boot: Starts recovery with", "--update_package=");
  }

  @Test
  void theScreensMenuWipesData() throws Exception {
    StoredDevice device = Desk.device(Desk.example("full-block-ota"));
    device.edit(
        disks -> {
          try (DeviceFiles files = new DeviceFiles(disks, Clock.systemUTC())) {
            files
                .tree()
                .write("/data/photo", new ByteArrayInputStream("cat".getBytes(UTF_8)), 0644);
          }
        });
    assertEquals(
        Optional.of("cat"), device.inspect(disks -> Desk.text(disks, "userdata", "/photo")));

    Panel screen = Panel.view(ScreenView.ID).shows("Off");
    Panel.execute(ScreenView.BOOT_TO_MENU);
    choose(screen, "Reboot system now", "Wipe data/factory reset");
    choose(screen, "No", "Yes");
    Ui.waitUntil(
        "data is wiped", () -> Desk.latest().transcript().text().contains("Data wipe complete"));
    choose(screen, "Reboot system now", "Reboot system now");

    Desk.awaitSuccess();
    assertEquals(Optional.empty(), device.inspect(disks -> Desk.text(disks, "userdata", "/photo")));
  }

  /** Waits for the menu that opens on one item, steps down to another, and presses Power. */
  private static void choose(Panel screen, String first, String wanted) throws Exception {
    screen.shows(first);
    while (!screen.text().contains(wanted)) {
      String before = screen.text();
      screen.click("Vol −");
      Ui.waitUntil("the highlight has moved", () -> !screen.text().equals(before));
      assertFalse(screen.text().contains(first), "the menu has " + wanted);
    }
    screen.click("Power");
  }

  private static int selectedLine() {
    return ((ITextSelection)
                Ui.page().getActiveEditor().getSite().getSelectionProvider().getSelection())
            .getStartLine()
        + 1;
  }
}
