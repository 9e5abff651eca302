package org.recoveryworkbench.ui.tests.launch;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationTab;
import org.eclipse.debug.ui.ILaunchConfigurationTab2;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.boot.BootSettings;
import org.recoveryworkbench.engine.internal.boot.PowerOn;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.machine.Faults;
import org.recoveryworkbench.engine.internal.menu.Keypad;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.sweep.Selection;
import org.recoveryworkbench.engine.internal.updater.identity.Dialect;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterBuild;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.config.Circumstances;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.launch.internal.config.LaunchAction;
import org.recoveryworkbench.launch.internal.config.LaunchPlan;
import org.recoveryworkbench.launch.internal.vendor.FunctionSources;
import org.recoveryworkbench.launch.ui.internal.tabs.RecoveryTabGroup;
import org.recoveryworkbench.ui.tests.EmptyErrorLog;

@ExtendWith(EmptyErrorLog.class)
class ConfigurationTest {
  @RegisterExtension final Bench bench = new Bench();

  @Test
  void aStoredConfigurationOfFormat1KeepsItsMeaning() throws Exception {
    ILaunchConfiguration stored = stored();

    LaunchPlan plan = LaunchPlan.of(stored);

    assertEquals(bench.path("device"), plan.device().folder());
    assertEquals(new Action.Install(bench.path("package"), Action.Placement.CACHE), plan.action());
    assertEquals(Device.Changes.KEEP, plan.settings().changes());
    assertFalse(plan.settings().verifiesSignatures());
    assertEquals(
        new Faults(OptionalLong.of(7), true, Optional.of(new Faults.IoError("boot", 2)), true),
        plan.settings().faults());
    assertEquals(
        Optional.of(new UpdaterBuild(Release.V10, Dialect.CUSTOM)),
        plan.settings().updater().build());
    BootSettings boot = plan.settings().boot();
    assertEquals(
        new PowerOn(
            Set.of(PowerOn.HeldKey.VOLUME_UP, PowerOn.HeldKey.VOLUME_DOWN),
            PowerOn.RebootMode.FORCED_RESET,
            "cold"),
        boot.powerOn());
    assertEquals(new BootSettings.Sensors(42, true, 0), boot.sensors());
    assertEquals(List.of("--locale=fr_FR", "--show_text"), boot.request().arguments());
    assertEquals(OptionalInt.of(5599), boot.sideloadPort());
    assertTrue(boot.newSlotFails() && !boot.compatible() && boot.operator() instanceof Keypad);
    assertEquals(new Selection(1, 1, OptionalInt.of(10), 5), Circumstances.selection(stored));
    assertEquals(1, FunctionSources.namedBy(stored).size());
    assertTrue(Attributes.SUSPEND_AT_START.get(stored) && !Attributes.SUSPEND_ON_ABORT.get(stored));
    assertEquals(OptionalLong.of(3), Attributes.SUSPEND_AT_WRITE.get(stored));
  }

  @Test
  void theActionsOfFormat1KeepTheirNames() throws Exception {
    ILaunchConfigurationWorkingCopy configuration = bench.configuration();
    List<LaunchAction> actions = new ArrayList<>();
    for (String name :
        "install factory-reset wipe-cache sideload menu boot sweep sweep-factory-reset"
            .split(" ")) {
      configuration.setAttribute("org.recoveryworkbench.launch.action", name);
      actions.add(Attributes.ACTION.get(configuration));
    }

    assertEquals(List.of(LaunchAction.values()), actions);
  }

  @Test
  void theTabsSaveWhatTheyLoaded() throws Exception {
    ILaunchConfigurationWorkingCopy saved = bench.configuration();
    ILaunchConfiguration stored = stored();

    withTabs(stored, tab -> tab.performApply(saved));

    stored
        .getAttributes()
        .forEach(
            (key, value) ->
                assertDoesNotThrow(() -> assertEquals(value, saved.getAttribute(key, ""), key)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          device           | ""            | Choose a device.
          device           | bench/package | 'bench/package' is not a device: it has no device.conf.
          device           | gone/device   | 'gone/device' does not start with the name of an open project.
          package          | bench/ota.zip | The package 'bench/ota.zip' does not exist.
          package          | bench/device  | 'bench/device' is not a package: it has no META-INF/com/google/android/updater-script.
          action           | dance         | 'dance' is not a value of the attribute action.
          battery          | 101           | The battery level must be a whole number from 0 to 100, not '101'.
          powerCutAt       | soon          | The write at which power is cut must be a whole number from 1, not 'soon'.
          ioErrorPartition | sytem         | The device has no partition 'sytem' whose writes could fail. Did you mean 'system'?
          functionProjects | gone          | The vendor functions of 'gone' need that project to be open.
          format           | 2             | This configuration has format 2, which needs a newer Recovery Workbench.
          """)
  void theDialogNamesWhatTheLaunchWouldRefuse(String attribute, String value, String message)
      throws Exception {
    ILaunchConfigurationWorkingCopy configuration = bench.configuration();
    configuration.setAttribute("org.recoveryworkbench.launch." + attribute, value);
    Set<String> shown = new HashSet<>();

    withTabs(
        configuration,
        tab -> {
          if (!tab.isValid(configuration)) {
            shown.add(tab.getErrorMessage());
          }
        });

    assertEquals(Set.of(message), shown);
    assertEquals(
        message, assertThrows(CoreException.class, () -> Bench.run(configuration)).getMessage());
  }

  @Test
  void theDialogWarnsOfAnUnsignedZip() throws Exception {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bench.path("ota.zip")))) {
      zip.putNextEntry(new ZipEntry("boot.img"));
    }
    List<String> warnings = new ArrayList<>();

    withTabs(
        Configurations.forInstall(bench.path("device"), bench.path("ota.zip")),
        tab ->
            Optional.ofNullable(((ILaunchConfigurationTab2) tab).getWarningMessage())
                .ifPresent(warnings::add));

    assertEquals(
        List.of(
            "The package has no whole-file signature, so recovery will refuse it. Sign it, or do not verify it."),
        warnings);
  }

  @Test
  void aSharedConfigurationFollowsAMoveAndARenameAndTheirUndo() throws Exception {
    ILaunchConfigurationWorkingCopy shared = bench.configuration();
    shared.setContainer(bench.project());
    shared.doSave();
    MoveResourcesDescriptor move = new MoveResourcesDescriptor();
    move.setResourcesToMove(new IResource[] {bench.project().getFolder("device")});
    move.setDestination(bench.write("phones/notes.txt", "").getParent());
    RenameResourceDescriptor rename = new RenameResourceDescriptor();
    rename.setResourcePath(bench.project().getFullPath());
    rename.setNewName("renamed");
    rename.setUpdateReferences(true);

    perform(move);
    Change undo = perform(rename);
    assertEquals(List.of("renamed/phones/device", "renamed/package", "renamed"), storedPaths());
    undo.perform(new NullProgressMonitor());
    assertEquals(List.of("bench/phones/device", "bench/package", "bench"), storedPaths());
  }

  private static Change perform(RefactoringDescriptor descriptor) throws CoreException {
    PerformRefactoringOperation operation =
        new PerformRefactoringOperation(
            descriptor.createRefactoring(new RefactoringStatus()),
            CheckConditionsOperation.ALL_CONDITIONS);
    ResourcesPlugin.getWorkspace().run(operation, null);
    return operation.getUndoChange();
  }

  private static List<String> storedPaths() throws CoreException {
    ILaunchConfiguration only = Configurations.all().get(0);
    return List.of(
        Attributes.DEVICE.get(only),
        Attributes.PACKAGE.get(only),
        only.getMappedResources()[0].getName());
  }

  private ILaunchConfiguration stored() throws Exception {
    try (InputStream in = getClass().getResourceAsStream("format-1.launch")) {
      IFile file =
          bench.write("format-1.launch", new String(in.readAllBytes(), StandardCharsets.UTF_8));
      return DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(file);
    }
  }

  private static void withTabs(
      ILaunchConfiguration configuration, Consumer<ILaunchConfigurationTab> action) {
    RecoveryTabGroup group = new RecoveryTabGroup();
    group.createTabs(null, ILaunchManager.DEBUG_MODE);
    Shell shell = new Shell();
    try {
      for (ILaunchConfigurationTab tab : group.getTabs()) {
        if (!(tab instanceof CommonTab)) {
          tab.createControl(shell);
          tab.initializeFrom(configuration);
          action.accept(tab);
        }
      }
    } finally {
      shell.dispose();
    }
  }
}
