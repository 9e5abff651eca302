package org.recoveryworkbench.ui.tests.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.DeviceCreator;
import org.recoveryworkbench.engine.internal.device.DeviceRequest;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;
import org.recoveryworkbench.launch.ui.internal.shortcut.InstallShortcut;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ui.tests.Launches;
import org.recoveryworkbench.ui.tests.Ui;

/**
 * A project with a device and a package, which is gone after each test with all else that the test
 * made.
 */
final class Bench implements BeforeEachCallback, AfterEachCallback {
  static final String NAME = "bench";
  static final String BOOT = "/dev/block/by-name/boot";
  static final String MOUNT_SYSTEM =
      "mount(\"ext4\", \"EMMC\", \"/dev/block/by-name/system\", \"/system\");";

  private static final String FSTAB =
      """
      /dev/block/by-name/system /system ext4 ro wait
      /dev/block/by-name/cache /cache ext4 noatime wait
      /dev/block/by-name/userdata /data ext4 noatime wait
      /dev/block/by-name/boot /boot emmc defaults defaults
      /dev/block/by-name/misc /misc emmc defaults defaults
      """;

  private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(NAME);

  @Override
  public void beforeEach(ExtensionContext context) throws Exception {
    InstanceScope.INSTANCE
        .getNode("org.eclipse.debug.ui")
        .put("org.eclipse.debug.ui.switch_perspective_on_suspend", "never");
    project.create(null);
    project.open(null);
    DeviceRequest request =
        new DeviceRequest(FSTAB.getBytes(StandardCharsets.UTF_8), Release.V9)
            .property("ro.product.device", "demo")
            .size("boot", Sizes.MIB)
            .trustDevelopmentKey();
    for (String volume : List.of("system", "cache", "userdata")) {
      request.size(volume, 8 * Sizes.MIB).format(volume, "ext4");
    }
    DeviceCreator.create(path("device"), request, note -> {});
    write("package/package.recipe", "format = 1\nupdate-binary = placeholder\n");
    write("package/boot.img", "new kernel");
    script("ui_print(\"Hello\");");
  }

  @Override
  public void afterEach(ExtensionContext context) throws Exception {
    Launches.clear();
    Ui.page().closeAllEditors(false);
    project.getWorkspace().getRoot().delete(true, true, null);
  }

  IProject project() {
    return project;
  }

  Path path(String inProject) {
    return project.getLocation().toFile().toPath().resolve(inProject);
  }

  IFile write(String inProject, String text) throws Exception {
    Files.createDirectories(path(inProject).getParent());
    Files.writeString(path(inProject), text);
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    return project.getFile(inProject);
  }

  /** Replaces the script with these lines, and returns where it is. */
  Path script(String... lines) throws Exception {
    write("package/" + EntryNames.UPDATER_SCRIPT, String.join("\n", lines) + "\n");
    return path("package/" + EntryNames.UPDATER_SCRIPT);
  }

  ILaunchConfigurationWorkingCopy configuration() throws CoreException {
    return Configurations.forInstall(path("device"), path("package")).getWorkingCopy();
  }

  static LaunchedRun launch(ILaunchConfiguration configuration, String mode) throws CoreException {
    return LaunchedRuns.of(configuration.launch(mode, null)).orElseThrow();
  }

  static LaunchedRun run(ILaunchConfiguration configuration) throws Exception {
    return await(launch(configuration, ILaunchManager.RUN_MODE));
  }

  /** Chooses Run As > Recovery Install on an element, and waits for the end of the run. */
  static LaunchedRun runAs(Object selected) throws Exception {
    List<LaunchedRun> before = LaunchedRuns.all();
    new InstallShortcut().launch(new StructuredSelection(selected), ILaunchManager.RUN_MODE);
    Ui.waitUntil("a run starts", () -> !before.containsAll(LaunchedRuns.all()));
    List<LaunchedRun> runs = LaunchedRuns.all();
    return await(runs.get(runs.size() - 1));
  }

  static LaunchedRun await(LaunchedRun run) throws Exception {
    Ui.waitUntil("the launch has ended", run.launch()::isTerminated);
    return run;
  }

  static void assertOutcome(RunResult.Outcome expected, LaunchedRun run) throws Exception {
    assertEquals(
        Optional.of(expected),
        await(run).result().map(RunResult::outcome),
        run.transcript().text());
  }

  /** Returns the text at the start of the boot partition, as the run has it now. */
  static String boot(LaunchedRun run) throws IOException {
    return run.run().orElseThrow().inspect(Bench::boot);
  }

  static String boot(Disks disks) throws IOException {
    byte[] start = disks.named("boot").device().stream().readNBytes(64);
    return new String(start, StandardCharsets.UTF_8).trim();
  }

  /** Returns the run's Console once it shows a text. */
  static TextConsole consoleShowing(LaunchedRun run, String text) throws Exception {
    IProcess process = run.launch().getProcesses()[0];
    Ui.waitUntil(
        "the Console shows " + text + " of " + run.transcript().text(),
        () ->
            DebugUITools.getConsole(process) instanceof TextConsole console
                && console.getDocument().get().contains(text));
    return (TextConsole) DebugUITools.getConsole(process);
  }

  static void clickLink(TextConsole console, String text) throws Exception {
    int offset = console.getDocument().get().indexOf(text);
    Ui.waitUntil(text + " is a link", () -> console.getHyperlink(offset) != null);
    console.getHyperlink(offset).linkActivated();
  }
}
