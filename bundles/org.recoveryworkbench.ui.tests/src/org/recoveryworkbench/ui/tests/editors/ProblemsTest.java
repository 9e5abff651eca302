package org.recoveryworkbench.ui.tests.editors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.recoveryworkbench.ui.tests.editors.EditorFixture.SCRIPT;
import static org.recoveryworkbench.ui.tests.editors.EditorFixture.codes;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.editors.internal.Ids;
import org.recoveryworkbench.editors.internal.build.RecoveryNature;
import org.recoveryworkbench.engine.internal.check.ProjectSettings;
import org.recoveryworkbench.ui.tests.EmptyErrorLog;
import org.recoveryworkbench.ui.tests.Ui;

@ExtendWith(EmptyErrorLog.class)
class ProblemsTest {
  private static final String PRINT = "ui_print(\"a\");\n";

  private EditorFixture ide;

  @BeforeEach
  void createProject() throws Exception {
    ide = new EditorFixture();
  }

  @AfterEach
  void deleteProject() throws Exception {
    ide.close();
  }

  @Test
  void aMistakeIsMarkedAsItIsTypedAndMendedFromAnywhereOnItsLine() throws Exception {
    IFile file = ide.open("a.edify", "^" + PRINT + PRINT);
    ide.viewer().getDocument().replace(13, 1, "");
    Ui.waitUntil("it is underlined", () -> ide.underlined().size() == 1);

    assertEquals(List.of("syntax"), codes(file));

    ide.choose(ISourceViewer.QUICK_ASSIST, "Insert ';'");

    assertEquals(PRINT + PRINT, ide.text());
    Ui.waitUntil("the marker is gone", () -> codes(file).isEmpty());
  }

  @Test
  void theHoverOfAProblemOutsideTheWorkspaceMendsIt(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("twrp.flags"), "/boot emcc /dev/a\n");
    IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri()));
    Ui.waitUntil("it is underlined", () -> ide.underlined().size() == 1);
    ide.editor().selectAndReveal(7, 0);

    List<StyledText> hover = ide.hover();
    assertEquals(ide.underlined().get(0), hover.get(0).getText());
    hover.get(1).notifyListeners(SWT.MouseUp, new Event());

    Ui.waitUntil("it is mended", () -> ide.text().equals("/boot emmc /dev/a\n"));
  }

  @Test
  void theProblemsViewMendsAClosedFile() throws Exception {
    RecoveryNature.set(ide.project, true);
    IFile file = ide.write("twrp.flags", "/boot emcc /dev/block/a\n");
    Ui.waitUntil("the builder has run", () -> !codes(file).isEmpty());
    IMarker marker = file.findMarkers(Ids.PROBLEM, false, IResource.DEPTH_ZERO)[0];
    IMarkerResolution[] fixes = IDE.getMarkerHelpRegistry().getResolutions(marker);

    assertEquals(
        List.of("Change to 'emmc'", "Ignore 'unknown-type' on this line"),
        Stream.of(fixes).map(IMarkerResolution::getLabel).toList());

    fixes[0].run(marker);

    assertEquals("/boot emmc /dev/block/a\n", ide.text());

    Ui.page().closeAllEditors(false);
    Ui.waitUntil("the unsaved fix is forgotten", () -> codes(file).equals(List.of("unknown-type")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void theEncodingFixRewritesTheBytesForGood(String charset) throws Exception {
    IFile file = ide.write("a.edify", ("\uFEFF" + PRINT).getBytes(charset));
    IDE.openEditor(Ui.page(), file);

    assertSavedAsPlainText(file.getLocation().toPath());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void soItDoesOutsideTheWorkspace(String charset, @TempDir Path folder) throws Exception {
    Path file = Files.write(folder.resolve("updater-script"), ("\uFEFF" + PRINT).getBytes(charset));
    IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri()));

    assertSavedAsPlainText(file);
  }

  @Test
  void carriageReturnsAreSeenAndRemoved() throws Exception {
    IFile file = ide.open("twrp.flags", "/boot emmc /dev/a\r\n/misc emmc /dev/b\r\n");
    Ui.waitUntil("it is underlined", () -> ide.underlined().size() == 1);
    ide.choose(ISourceViewer.QUICK_ASSIST, "Convert line ends");
    ide.editor().doSave(null);

    assertEquals(
        "/boot emmc /dev/a\n/misc emmc /dev/b\n", Files.readString(file.getLocation().toPath()));
  }

  @Test
  void aClosedScriptFollowsItsPackageAndItsSettings() throws Exception {
    RecoveryNature.set(ide.project, true);
    ide.write("update/b", "");
    IFile script = ide.write(SCRIPT, "package_extract_file(\"a\", \"/tmp/a\");\n");
    Ui.waitUntil("the entry is missed", () -> codes(script).contains("missing-entry"));

    ide.write("update/a", "");
    Ui.waitUntil("the entry is found", () -> codes(script).equals(List.of("no-update-binary")));

    PreferenceDialog dialog =
        PreferencesUtil.createPropertyDialogOn(
            Ui.page().getWorkbenchWindow().getShell(),
            ide.project,
            Ids.PLUGIN + ".settings",
            null,
            null);
    Stream.of(Ui.controls(dialog.getShell(), Table.class).get(0).getItems())
        .filter(item -> item.getText().equals("no-update-binary"))
        .forEach(item -> item.setChecked(false));
    dialog.getShell().getDefaultButton().notifyListeners(SWT.Selection, new Event());

    assertEquals(
        Set.of("no-update-binary"),
        ProjectSettings.read(ide.project.getLocation().toPath()).codesOff());
    Ui.waitUntil("the check is off", () -> codes(script).isEmpty());
  }

  @Test
  void aClosedScriptFollowsItsFstab() throws Exception {
    RecoveryNature.set(ide.project, true);
    ide.write(
        "phone/device.conf",
        "format = 1\nrelease = 9\npartition.system.node = /dev/block/system\npartition.system.size = 1M\n");
    ide.write("phone/recovery.fstab", "/dev/block/system /system ext4 ro wait\n");
    ide.write(ProjectSettings.FILE_NAME, "format = 1\ndevice = phone\n");
    IFile script =
        ide.write("a.edify", "mount(\"f2fs\", \"EMMC\", \"/dev/block/system\", \"/system\");\n");
    Ui.waitUntil("the type is refused", () -> codes(script).contains("fstab-mismatch"));

    ide.write("phone/recovery.fstab", "/dev/block/system /system f2fs ro wait\n");
    Ui.waitUntil("the type is accepted", () -> !codes(script).contains("fstab-mismatch"));
  }

  private void assertSavedAsPlainText(Path file) throws Exception {
    Ui.waitUntil("it is underlined", () -> ide.underlined().size() == 1);
    ide.choose(ISourceViewer.QUICK_ASSIST, "Save as UTF-8");
    Ui.waitUntil("the problem is gone", () -> ide.underlined().isEmpty());
    ide.viewer().getDocument().replace(0, 0, PRINT);
    ide.editor().doSave(null);

    assertArrayEquals((PRINT + PRINT).getBytes(UTF_8), Files.readAllBytes(file));
  }
}
