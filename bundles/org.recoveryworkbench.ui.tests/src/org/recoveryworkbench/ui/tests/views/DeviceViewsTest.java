package org.recoveryworkbench.ui.tests.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.DeviceCreator;
import org.recoveryworkbench.engine.internal.proposal.Preset;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.bcb.BcbView;
import org.recoveryworkbench.ui.internal.changes.ChangesView;
import org.recoveryworkbench.ui.internal.device.DeviceView;
import org.recoveryworkbench.ui.internal.install.InstallView;
import org.recoveryworkbench.ui.internal.logs.LogsView;
import org.recoveryworkbench.ui.internal.screen.ScreenView;
import org.recoveryworkbench.ui.internal.subject.OpenDumpHandler;
import org.recoveryworkbench.ui.internal.subject.StoredDevice;
import org.recoveryworkbench.ui.tests.EmptyErrorLog;
import org.recoveryworkbench.ui.tests.Ui;

@ExtendWith({EmptyErrorLog.class, Desk.class})
class DeviceViewsTest {
  private static final String FAILED_LOG =
      """
      Starting recovery (pid 212) on Thu Jan  1 00:00:04 1970
      ro.product.device=mako
      I:Update location: /cache/update.zip
      E:failed to verify whole-file signature
      E:signature verification failed
      Installation aborted.
      """;

  @TempDir Path folder;

  @Test
  void aCacheImageShowsItsLastLogAndItsFiles() throws Exception {
    Path image = folder.resolve("dump");
    try (HostFile file = HostFile.create(image, 8 * Sizes.MIB)) {
      FileSystems.format(file, "ext4", file.size(), Clock.systemUTC());
      FileSystem files = FileSystems.open(file, Clock.systemUTC());
      files.createDirectory("/recovery", 0770);
      Map<String, String> texts =
          Map.of(
              "last_log",
              FAILED_LOG,
              "last_log.1",
              "Data wipe complete.\n",
              "last_install",
              "/cache/update.zip\n0\nerror: 21\n");
      for (Map.Entry<String, String> text : texts.entrySet()) {
        files.createFile("/recovery/" + text.getKey(), 0640);
        files.write("/recovery/" + text.getKey(), 0, UTF_8.encode(text.getValue()));
      }
    }
    byte[] before = Files.readAllBytes(image);

    OpenDumpHandler.open(Ui.page(), image);
    Desk.awaitWork();

    Panel logs =
        Panel.view(LogsView.ID)
            .shows(
                "a key that recovery does not trust",
                "Log line 4: E:failed to verify whole-file signature");
    Panel.choose(logs.shown(Combo.class).findFirst().orElseThrow(), "last_log.1");
    logs.shows("The job succeeded: Data wipe complete.");
    Panel device = Panel.view(DeviceView.ID);
    device.select("dump", "recovery", "last_install");
    device.shows("The install of /cache/update.zip failed.", "did not verify");
    assertArrayEquals(before, Files.readAllBytes(image));
  }

  @Test
  void aLogIsFilteredByTextAndSeverity() throws Exception {
    OpenDumpHandler.open(
        Ui.page(),
        Files.writeString(folder.resolve("pulled.txt"), FAILED_LOG.replace("\n", "\r\n")));
    Panel logs = Panel.view(LogsView.ID).shows("Update location");
    assertFalse(logs.text().contains("mako"));

    Text filter = logs.shown(Text.class).findFirst().orElseThrow();
    filter.setText("PRODUCT");
    assertFalse(logs.shows("mako").text().contains("Update location"));

    filter.setText("");
    Panel.choose(logs.shown(Combo.class).findFirst().orElseThrow(), "Errors");
    assertFalse(logs.shows("Installation aborted").text().contains("Update location"));
    Panel.choose(logs.shown(Combo.class).findFirst().orElseThrow(), "No properties");
  }

  @Test
  void anInstalledFileShowsItsFactsAndOpens() throws Exception {
    IProject project = Desk.example("file-based-rom");
    Desk.run(Desk.install(project));

    Panel device = Panel.view(DeviceView.ID);
    device.select("system", "bin", "run-as");
    device.shows("-rwxr-x--- | 0:2000 | u:object_r:runas_exec:s0", "→ toolbox");
    Panel.execute(DeviceView.OPEN);

    Ui.waitUntil("the file is open", () -> Ui.page().getActiveEditor().getTitle().equals("run-as"));
    Panel.of(Ui.page().getActiveEditor())
        .shows(Files.readString(Desk.path(project, "package/system/bin/run-as")));
  }

  @Test
  void aResetIsUndoneByASnapshot() throws Exception {
    IProject project = Desk.example("file-based-rom");
    ILaunchConfigurationWorkingCopy install = Desk.install(project);
    Attributes.KEEP_CHANGES.set(install, true);
    Desk.run(install);
    StoredDevice stored = Desk.device(project);
    stored.open().takeSnapshot("installed");
    Panel device = Panel.view(DeviceView.ID);

    Panel.execute(DeviceView.RESET);
    device.shows("Device file-based-rom/device").select("installed");
    assertEquals(
        Optional.empty(), stored.inspect(disks -> Desk.text(disks, "system", "/build.prop")));

    Panel.execute(DeviceView.RESTORE_SNAPSHOT);
    Desk.awaitWork();
    device.select("system", "build.prop");
  }

  @Test
  void logicalPartitionsLieInsideSuper() throws Exception {
    Path device = folder.resolve("device");
    DeviceCreator.create(device, Preset.DYNAMIC.proposal().request(), note -> {});
    UiPlugin.subjects().show(new StoredDevice(device));

    Panel.view(DeviceView.ID).shows("super | ", "vendor  (group main)");
  }

  @Test
  void aDamagedDeviceIsNamedInPlaceOfItsContent() throws Exception {
    IProject project = Desk.example("firmware");
    Files.writeString(Desk.path(project, "device/device.conf"), "format = 1\nnonsense\n");
    project.refreshLocal(IResource.DEPTH_INFINITE, null);

    Panel.view(DeviceView.ID).shows("device.conf:2");
  }

  @ParameterizedTest
  @CsvSource({
    DeviceView.ID + "," + DeviceView.RESET,
    BcbView.ID + "," + BcbView.CLEAR,
  })
  void aCommandNeverReachesTheDeviceThatWasShownBefore(String id, String command) throws Exception {
    IProject damaged = Desk.example("file-based-rom");
    Files.writeString(Desk.path(damaged, "device/device.conf"), "format = 1\nnonsense\n");
    Desk.example("firmware");
    Panel view = Panel.view(id).shows("Device firmware/device");
    assertTrue(Panel.isEnabled(command));

    UiPlugin.subjects().show(Desk.device(damaged));

    assertFalse(Panel.isEnabled(command), "while the other device is read");
    view.shows("device.conf:2");
    assertFalse(Panel.isEnabled(command), "when it cannot be read");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        InstallView.ID,
        BcbView.ID,
        DeviceView.ID,
        LogsView.ID,
        ScreenView.ID,
        ChangesView.ID
      })
  void anEmptyViewSaysHowToFillIt(String id) throws Exception {
    Panel view = Panel.view(id);

    Ui.waitUntil("the hint shows", () -> view.shown(Link.class).count() == 1);
    assertTrue(view.text().contains("package") || view.text().contains("device"), view.text());
  }
}
