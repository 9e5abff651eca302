package org.recoveryworkbench.ui.tests.launch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.actions.IRunToLineTarget;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.menu.Key;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.launch.internal.breakpoints.ScriptBreakpoint;
import org.recoveryworkbench.launch.internal.breakpoints.WriteBreakpoint;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.launch.internal.config.LaunchAction;
import org.recoveryworkbench.launch.internal.debug.RunFrame;
import org.recoveryworkbench.launch.ui.internal.ScriptEditors;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.pack.Packer;
import org.recoveryworkbench.ota.internal.signing.DevelopmentKey;
import org.recoveryworkbench.ui.tests.EmptyErrorLog;
import org.recoveryworkbench.ui.tests.Ui;

@ExtendWith(EmptyErrorLog.class)
class DebuggerTest {
  private static final String FLASH = "package_extract_file(\"boot.img\", \"" + Bench.BOOT + "\");";

  @RegisterExtension final Bench bench = new Bench();

  @Test
  void aBreakpointAStepAndItsVariables() throws Exception {
    Path script = bench.script("ui_print(\"Start\");", Bench.MOUNT_SYSTEM, FLASH);
    ScriptBreakpoint breakpoint = ScriptBreakpoint.add(script, 2);

    Session session = Session.suspended(bench.configuration());

    assertEquals(List.of("mount:2"), session.stack());
    assertArrayEquals(new Object[] {breakpoint}, session.thread().getBreakpoints());
    assertEquals("\"/system\"", session.variables().get("mount_point"));
    assertEquals("\"Start\"", session.variables().get("last result"));
    assertEquals("\"demo\"", session.variables().get("properties > ro.product.device"));
    assertNull(session.variables().get("mounts > /system"));
    Ui.waitUntil(
        "the script opens",
        () -> ScriptEditors.scriptOf(Ui.page().getActiveEditor()).equals(Optional.of(script)));

    assertEquals(List.of("package_extract_file:3"), session.stepOver().stack());
    assertEquals("system", session.variables().get("mounts > /system"));
    assertEquals("", Bench.boot(session.run()));
    session.finish(RunResult.Outcome.SUCCESS);
    assertEquals("new kernel", Bench.boot(session.run()));
  }

  @Test
  void stepsGoIntoOverAndOutOfNestedCalls() throws Exception {
    bench.script(
        "ui_print(concat(getprop(\"ro.product.device\"), \"!\"));",
        "if getprop(\"ro.product.device\") == \"demo\" then",
        "  ui_print(\"a\");",
        "  ui_print(\"b\");",
        "endif;",
        "ui_print(\"c\");");
    ILaunchConfigurationWorkingCopy configuration = bench.configuration();
    Attributes.SUSPEND_AT_START.set(configuration, true);

    Session session = Session.suspended(configuration);

    assertFalse(session.thread().canStepReturn());
    assertEquals(List.of("concat:1", "ui_print:1"), session.stepInto().stack());
    assertEquals(List.of("getprop:1", "concat:1", "ui_print:1"), session.stepInto().stack());
    assertEquals(List.of("concat:1", "ui_print:1"), session.stepOver().stack());
    assertEquals("\"demo\"", session.top().getVariables()[0].getValue().getValueString());
    assertEquals(List.of("ui_print:1"), session.stepReturn().stack());
    assertEquals("\"demo!\"", session.top().getVariables()[0].getValue().getValueString());
    assertEquals(List.of("if:2"), session.stepOver().stack());
    assertEquals(List.of("ui_print:3", "if:2"), session.stepOver().stack());
    assertEquals(List.of("ui_print:6"), session.stepReturn().stack());
  }

  @Test
  void runToLineGoesToTheEditorsSelection() throws Exception {
    Path script = bench.script("ui_print(1);", Bench.MOUNT_SYSTEM, "is_mounted(\"/system\");");
    ScriptBreakpoint.add(script, 1);
    Session session = Session.suspended(bench.configuration());
    ScriptEditors.open(script, 3);
    ITextEditor editor = (ITextEditor) Ui.page().getActiveEditor();

    Adapters.adapt(editor, IRunToLineTarget.class)
        .runToLine(editor, editor.getSelectionProvider().getSelection(), session.thread());

    Ui.waitUntil(
        "it is there", () -> session.top() instanceof RunFrame top && top.getLineNumber() == 3);
    assertEquals("system", session.variables().get("mounts > /system"));
  }

  @Test
  void onlyAnEnabledBreakpointWhoseConditionHoldsOrFailsSuspends() throws Exception {
    Path script =
        bench.script(
            "ui_print(1);", Bench.MOUNT_SYSTEM, "ui_print(3);", "ui_print(4);", "ui_print(5);");
    ScriptBreakpoint.add(script, 1).setCondition("is_mounted(\"/system\")");
    ScriptBreakpoint.add(script, 3).setEnabled(false);
    ScriptBreakpoint.add(script, 4).setCondition("is_mounted(\"/system\")");
    ScriptBreakpoint.add(script, 5).setCondition("no_such_function()");

    Session session = Session.suspended(bench.configuration());

    assertEquals(List.of("ui_print:4"), session.stack());
    assertEquals(List.of("ui_print:5"), session.resume().stack());
    assertTrue(
        session
            .run()
            .transcript()
            .text()
            .contains("updater-script:5: The breakpoint's condition failed"));
  }

  @Test
  void anAbortSuspendsWithWhatWasCompared() throws Exception {
    bench.script(
        "ui_print(1);", "getprop(\"ro.product.device\") == \"other\" || abort(\"wrong phone\");");

    Session session = Session.suspended(bench.configuration());

    assertEquals(List.of("abort:2", "getprop:2"), session.stack());
    assertEquals("\"wrong phone\"", session.variables().get("abort message"));
    assertEquals(
        "\"demo\" from getprop(\"ro.product.device\") == \"other\" is false",
        session.variables().get("comparison 1"));
    session.finish(RunResult.Outcome.ERROR);
  }

  @Test
  void watchesReadTheDeviceAndCannotChangeIt() throws Exception {
    ScriptBreakpoint.add(bench.script(Bench.MOUNT_SYSTEM, "ui_print(2);"), 2);

    Session session = Session.suspended(bench.configuration());

    assertEquals("\"demo!\"", session.watch("getprop(\"ro.product.device\") + \"!\""));
    assertTrue(session.watch(FLASH).contains("can change the device"));
    assertTrue(session.watch("unmount(\"/system\")").contains("can change the device"));
    assertEquals("\"/system\"", session.watch("is_mounted(\"/system\")"));
    assertEquals(
        "the contents of boot.img (10 bytes)", session.watch("package_extract_file(\"boot.img\")"));
    session.watch("ui_print(\"from a watch\")");
    session.finish(RunResult.Outcome.SUCCESS);
    assertEquals("", Bench.boot(session.run()));
    assertFalse(session.run().transcript().text().contains("from a watch"));
  }

  @Test
  void aWriteBreakpointSuspendsBeforeTheWriteAndThePowerIsCutThere() throws Exception {
    bench.script("ui_print(1);", FLASH);
    WriteBreakpoint.add("/boot");
    Session session = Session.suspended(bench.configuration());
    assertEquals(List.of("write:2", "package_extract_file:2"), session.stack());

    PlatformUI.getWorkbench()
        .getService(IHandlerService.class)
        .executeCommand("org.recoveryworkbench.launch.ui.cutPower", null);

    Bench.assertOutcome(RunResult.Outcome.POWER_CUT, session.run());
    assertEquals("", Bench.boot(session.run()));
  }

  @Test
  void aCutBetweenStatementsBlamesNoWriteThatHappened() throws Exception {
    ScriptBreakpoint.add(bench.script(FLASH, "ui_print(\"never\");"), 2);
    Session session = Session.suspended(bench.configuration());

    session.run().cutPower();

    Bench.consoleShowing(Bench.await(session.run()), "Power cut after ");
    assertEquals("new kernel", Bench.boot(session.run()));
    assertFalse(session.run().transcript().text().contains("never"));
  }

  @Test
  void aBreakpointOnTheBcbShowsWhatWasWritten() throws Exception {
    WriteBreakpoint.add(WriteBreakpoint.BCB);

    Session session = Session.suspended(bench.configuration());

    assertEquals(List.of("BCB:-1"), session.stack());
    assertEquals("\"boot-recovery\"", session.variables().get("command"));
    byte[] misc =
        session
            .run()
            .run()
            .orElseThrow()
            .inspect(disks -> disks.named("misc").device().stream().readNBytes(32));
    assertEquals("boot-recovery", new String(misc, StandardCharsets.US_ASCII).trim());
  }

  @Test
  void suspendHoldsRecoveryAtItsNextWrite() throws Exception {
    ILaunchConfigurationWorkingCopy menu = bench.configuration();
    Attributes.ACTION.set(menu, LaunchAction.MENU);
    Session session = new Session(Bench.launch(menu, ILaunchManager.DEBUG_MODE));
    Bench.consoleShowing(session.run(), "waits for keys");

    session.thread().suspend();
    session.run().press(Key.SELECT);

    assertEquals(List.of("write:-1"), session.awaitSuspension().stack());
  }

  @Test
  void terminateEndsASuspendedRunBeforeItsNextStatement() throws Exception {
    ScriptBreakpoint.add(bench.script("ui_print(\"never\");"), 1);
    Session session = Session.suspended(bench.configuration());

    session.run().launch().terminate();

    Bench.assertOutcome(RunResult.Outcome.CANCELLED, session.run());
    assertFalse(session.run().transcript().text().contains("never"));
  }

  @Test
  void toggleMovesABreakpointToALineThatRuns() throws Exception {
    Path script =
        bench.script("# a comment", "ui_print(\"a\",", "  \"b\");", "", "ui_print(\"c\");");

    toggle(script, 3);
    toggle(script, 4);

    Ui.waitUntil(
        "both are set",
        () ->
            ScriptBreakpoint.at(script, 2).isPresent()
                && ScriptBreakpoint.at(script, 5).isPresent());
    toggle(script, 2);
    assertEquals(1, DebugPlugin.getDefault().getBreakpointManager().getBreakpoints().length);
  }

  @Test
  void aZipIsDebuggedInTheScriptThatItWasMadeFromOrElseInACopy() throws Exception {
    Path script = bench.script("ui_print(1);", "ui_print(2);");
    new Packer(DevelopmentKey.forRelease(Release.V9).signingKey(), note -> {}, Progress.NONE)
        .pack(bench.path("package"), bench.path("ota.zip"));
    bench.project().refreshLocal(IResource.DEPTH_ONE, null);
    ILaunchConfiguration configuration =
        Configurations.forInstall(bench.path("device"), bench.path("ota.zip"));
    ScriptBreakpoint.add(script, 2);
    Session.suspended(configuration).finish(RunResult.Outcome.SUCCESS);

    bench.script("ui_print(\"edited since\");");
    Path copy = Bench.run(configuration).script().orElseThrow();
    assertEquals("ui_print(1);\nui_print(2);\n", Files.readString(copy));
    toggle(copy, 2);
    ITextEditor editor = (ITextEditor) Ui.page().getActiveEditor();
    Ui.waitUntil("the ruler shows it", () -> hasBreakpointAnnotation(editor));

    assertEquals(List.of("ui_print:2"), Session.suspended(configuration).stack());
  }

  private static void toggle(Path script, int line) throws CoreException {
    ScriptEditors.open(script, line);
    ITextEditor editor = (ITextEditor) Ui.page().getActiveEditor();
    ISelection selection = editor.getSelectionProvider().getSelection();
    DebugUITools.getToggleBreakpointsTargetManager()
        .getToggleBreakpointsTarget(editor, selection)
        .toggleLineBreakpoints(editor, selection);
  }

  private static boolean hasBreakpointAnnotation(ITextEditor editor) {
    List<String> types = new ArrayList<>();
    editor
        .getDocumentProvider()
        .getAnnotationModel(editor.getEditorInput())
        .getAnnotationIterator()
        .forEachRemaining(annotation -> types.add(annotation.getType()));
    return types.contains("org.eclipse.debug.core.breakpoint");
  }
}
