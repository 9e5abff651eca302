package org.recoveryworkbench.ui.tests.views;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.ui.internal.bcb.BcbView;
import org.recoveryworkbench.ui.internal.screen.ScreenView;
import org.recoveryworkbench.ui.internal.subject.OpenDumpHandler;
import org.recoveryworkbench.ui.tests.EmptyErrorLog;
import org.recoveryworkbench.ui.tests.Ui;

@ExtendWith({EmptyErrorLog.class, Desk.class})
class BcbViewTest {
  @TempDir Path folder;

  @Test
  void anEditChangesTheNextBoot() throws Exception {
    Desk.example("firmware");
    Panel bcb = Panel.view(BcbView.ID).shows("Next boot: Starts the main system.");

    bcb.type("command", "boot-recovery");
    bcb.type("recovery", "recovery\n--wipe_cache\n");
    bcb.shows(
            "Once written: Starts recovery with --wipe_cache.",
            "626f6f74 2d726563 6f766572 79000000")
        .click("Write");
    bcb.shows("Next boot: Starts recovery with --wipe_cache.");
    Panel.view(ScreenView.ID).shows("Off").click("Power");

    RunResult result = Desk.awaitSuccess().result().orElseThrow();
    assertEquals(List.of("recovery", "system"), result.boots());
    assertTrue(result.printed().contains("Cache wipe complete."), result.printed().toString());
    bcb.shows("Next boot: Starts the main system.");
  }

  @Test
  void textThatDoesNotFitCannotBeWritten() throws Exception {
    Desk.example("firmware");
    Panel bcb = Panel.view(BcbView.ID).shows("Next boot");

    bcb.type("command", "x".repeat(32));

    bcb.shows("32/31", "holds at most 31 bytes");
    assertFalse(bcb.button("Write").isEnabled());
  }

  @Test
  void bytesThatAreNotTextSurviveAnEditOfAnotherField() throws Exception {
    byte[] bytes = new byte[8192];
    System.arraycopy(new byte[] {'o', (byte) 0xE9, 'k'}, 0, bytes, 32, 3);
    Path misc = Files.write(folder.resolve("misc.img"), bytes);
    OpenDumpHandler.open(Ui.page(), misc);
    Panel bcb = Panel.view(BcbView.ID).shows("o\uFFFDk", "3/31");

    bcb.type("command", "x");
    bcb.click("Write");

    Desk.awaitWork();
    bytes[0] = 'x';
    assertArrayEquals(bytes, Files.readAllBytes(misc));
  }

  @Test
  void undoGivesADumpItsBytesBack() throws Exception {
    byte[] bytes = Arrays.copyOf("boot-recovery\0stale".getBytes(UTF_8), 8192);
    Path misc = Files.write(folder.resolve("mmcblk0p4"), bytes);
    OpenDumpHandler.open(Ui.page(), misc);
    Panel.view(BcbView.ID).shows("Next boot: Starts recovery");

    Panel.execute(BcbView.CLEAR);
    Panel.view(BcbView.ID).shows("Next boot: Starts the main system.");
    assertArrayEquals(new byte[8192], Files.readAllBytes(misc));

    IAction undo =
        Ui.page()
            .findView(BcbView.ID)
            .getViewSite()
            .getActionBars()
            .getGlobalActionHandler(ActionFactory.UNDO.getId());
    Ui.waitUntil("undo is enabled", undo::isEnabled);
    undo.run();
    Panel.view(BcbView.ID).shows("Next boot: Starts recovery");
    assertArrayEquals(bytes, Files.readAllBytes(misc));
  }
}
