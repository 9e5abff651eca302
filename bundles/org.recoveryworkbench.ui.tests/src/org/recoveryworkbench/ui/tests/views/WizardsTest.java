package org.recoveryworkbench.ui.tests.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ui.internal.bcb.BcbView;
import org.recoveryworkbench.ui.internal.device.DeviceView;
import org.recoveryworkbench.ui.internal.subject.StoredDevice;
import org.recoveryworkbench.ui.internal.wizards.ExportPackageWizard;
import org.recoveryworkbench.ui.internal.wizards.ImportPackageWizard;
import org.recoveryworkbench.ui.internal.wizards.NewDeviceWizard;
import org.recoveryworkbench.ui.internal.wizards.NewPackageWizard;
import org.recoveryworkbench.ui.tests.EmptyErrorLog;
import org.recoveryworkbench.ui.tests.Ui;

@ExtendWith(EmptyErrorLog.class)
class WizardsTest {
  @RegisterExtension final Desk desk = new Desk();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"Files on /system", "Kernel or firmware", "Full block OTA", "A/B update"})
  void aTemplateInstallsAsItIs(String template) throws Exception {
    IProject project = fromTemplate(template);
    project.build(IncrementalProjectBuilder.FULL_BUILD, null);
    assertEquals(
        List.of(),
        Stream.of(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
            .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) >= IMarker.SEVERITY_WARNING)
            .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
            .toList());

    Desk.run(
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfiguration(project.getFile("made.launch")));

    assertEquals(List.of(), Desk.awaitSuccess().result().orElseThrow().warningLines());
    if (template.startsWith("A/B")) {
      Panel.view(BcbView.ID).shows("Slot _b (active): priority 15");
    }
  }

  @Test
  void aZipIsImportedAndRuns() throws Exception {
    Panel wizard = open(new ImportPackageWizard(), StructuredSelection.EMPTY);
    wizard.type("Zip file:", hobbyistsZip().toString());
    wizard.shows("/dev/block/mmcblk0p9", "ro.product.device=i9100").click("Finish");

    LaunchedRun run = Desk.awaitSuccess();
    assertEquals(
        Optional.of("su"),
        run.run().orElseThrow().inspect(disks -> Desk.text(disks, "mmcblk0p9", "/xbin/su")));
    assertEquals("updater-script", Ui.page().getActiveEditor().getTitle());
    assertTrue(project("root").getFile("package/system/xbin/su").exists());
    assertTrue(desk.messages().contains("../outside"), desk.messages());
    assertFalse(Files.exists(Desk.path(project("root"), "outside")));
  }

  @Test
  void aFileThatIsNoZipIsRefused() throws Exception {
    Panel wizard = open(new ImportPackageWizard(), StructuredSelection.EMPTY);
    wizard.type(
        "Zip file:",
        Files.writeString(folder.resolve("rom.zip"), "<html>Not found</html>").toString());

    assertFalse(wizard.shows("not a zip").button("Finish").isEnabled());
    wizard.click("Cancel");
  }

  @Test
  void aDeviceIsMadeFromAnFstabAndAnImage() throws Exception {
    IProject project = Desk.example("firmware");
    Path fstab =
        Files.writeString(
            folder.resolve("recovery.fstab"),
            "/boot emmc /dev/block/sda1\r\n/misc emmc /dev/block/sda2\r\n/cache ext4 /dev/block/sda3\r\n/data ext4 /dev/block/sda4\r\n");
    Panel wizard = open(new NewDeviceWizard(), new StructuredSelection(project));
    wizard.click("Start from a phone's fstab");
    wizard.type("recovery.fstab:", fstab.toString());
    Panel.choose(wizard.field("Android release:", Combo.class), "4.1");
    wizard.click("Next");
    wizard.shows("sda1 | /boot").type("Size:", "a lot");
    assertFalse(wizard.button("Finish").isEnabled());
    wizard.type("Size:", "8M");
    wizard.type("Image:", Files.writeString(folder.resolve("boot.img"), "kernel").toString());
    wizard.click("Finish");

    Panel.view(DeviceView.ID).shows("sda1 | 8 MiB");
    assertEquals(
        "kernel",
        new StoredDevice(Desk.path(project, "device2"))
            .inspect(disks -> new String(disks.named("boot").device().readBytes(0, 6), UTF_8)));
  }

  @Test
  void anExportedZipOpensInThePackageEditor() throws Exception {
    IProject project = fromTemplate("A/B update");
    open(new ExportPackageWizard(), new StructuredSelection(project)).click("Finish");
    Ui.waitUntil("the zip is in the project", project.getFile("made.zip")::exists);

    Panel.of(IDE.openEditor(Ui.page(), project.getFile("made.zip")))
        .shows(
            "A/B",
            "Signature | intact",
            "Signer",
            "pre-device | generic",
            "system | 16 MiB, full: ");
  }

  private static IProject fromTemplate(String template) throws Exception {
    Panel wizard = open(new NewPackageWizard(), StructuredSelection.EMPTY);
    wizard.type("Project name:", "made");
    wizard.click(template);
    wizard.click("Finish");
    return project("made");
  }

  private static IProject project(String name) {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
  }

  private static Panel open(IWorkbenchWizard wizard, IStructuredSelection selection) {
    wizard.init(PlatformUI.getWorkbench(), selection);
    WizardDialog dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    return new Panel(dialog.getShell());
  }

  /** Unsigned and without metadata, as such zips are. */
  private Path hobbyistsZip() throws IOException {
    Map<String, String> entries =
        Map.of(
            EntryNames.UPDATE_BINARY,
            "\177ELF",
            "system/xbin/su",
            "su",
            "../outside",
            "x",
            EntryNames.UPDATER_SCRIPT,
            """
        assert(getprop("ro.product.device") == "i9100");
        mount("ext4", "EMMC", "/dev/block/mmcblk0p9", "/system");
        package_extract_dir("system", "/system");
        set_perm(0, 0, 06755, "/system/xbin/su");
        unmount("/system");
        """);
    Path file = folder.resolve("root.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }
}
