package org.recoveryworkbench.engine.internal.recovery;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.recoveryworkbench.engine.internal.menu.Screen;
import org.recoveryworkbench.engine.internal.recovery.install.Installer;
import org.recoveryworkbench.engine.internal.recovery.menu.MainMenu;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;
import org.recoveryworkbench.engine.internal.recovery.session.Display;
import org.recoveryworkbench.engine.internal.recovery.session.Ending;
import org.recoveryworkbench.engine.internal.recovery.session.Ending.Next;
import org.recoveryworkbench.engine.internal.recovery.session.Finish;
import org.recoveryworkbench.engine.internal.recovery.session.Orders;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Status;

/** One start of the recovery program, from its arguments to its reboot: main in recovery.cpp. */
public final class Recovery {
  private static final Duration ERROR_SHOWN = Duration.ofSeconds(5);

  /** What a user does as soon as recovery is up. */
  public enum Wish {
    NOTHING,
    SHOW_TEXT,
    /** Choose "apply update from ADB" and then reboot, where no option does that. */
    SIDELOAD
  }

  private final Session session;
  private final Display display;
  private final Orders orders;
  private final Wish wish;
  private final Installer installer;

  private Recovery(Session session, Orders orders, Wish wish) {
    this.session = session;
    this.display = session.display();
    this.orders = orders;
    this.wish = wish;
    this.installer = new Installer(session, orders);
  }

  /**
   * Runs recovery.
   *
   * @param commandLine arguments that outrank those of the control block and the command file
   */
  public static Ending run(Session session, List<String> commandLine, Wish wish)
      throws IOException {
    try {
      session.events().stage("Start recovery");
      return new Recovery(session, new Startup(session).run(commandLine), wish).run();
    } catch (Ending.Abrupt abrupt) {
      return abrupt.ending();
    }
  }

  private Ending run() throws IOException {
    if (wish == Wish.SHOW_TEXT || orders.has(RecoveryOption.SHOW_TEXT)) {
      display.showText(true);
    }
    if (orders.has(RecoveryOption.FASTBOOT) && session.isSet("ro.boot.dynamic_partitions")) {
      return leave(new Ending(Next.FASTBOOT, "Recovery is asked for fastboot"));
    }
    Jobs jobs = new Jobs(session, orders, installer, wish == Wish.SIDELOAD);
    Status status = jobs.runFirst();
    if (status.isError()) {
      showError();
    }
    Next usual = orders.has(RecoveryOption.SHUTDOWN_AFTER) ? Next.POWER_OFF : Next.REBOOT;
    if (jobs.destination().isEmpty() && entersMenu(status)) {
      return leave(new MainMenu(session, orders, installer, status).run(usual));
    }
    return leave(new Ending(jobs.destination().orElse(usual), "Recovery finishes"));
  }

  private void showError() throws IOException {
    display.setPicture(Screen.Picture.ERROR);
    if (!session.has(RecoveryTrait.REBOOTS_AFTER_ERROR)) {
      session.archive().save();
    } else if (!display.isTextVisible()) {
      session.log().waitFor(ERROR_SHOWN);
    }
  }

  private boolean entersMenu(Status status) {
    if (wish == Wish.SIDELOAD || orders.has(RecoveryOption.SIDELOAD_AUTO_REBOOT)) {
      return display.isTextVisible() && !session.has(RecoveryTrait.AUTO_REBOOT_BEATS_TEXT);
    }
    boolean byStatus =
        session.has(RecoveryTrait.REBOOTS_AFTER_ERROR)
            ? status == Status.NONE
            : status != Status.SUCCESS && status != Status.SKIPPED;
    return byStatus || display.isTextVisible();
  }

  private Ending leave(Ending ending) throws IOException {
    if (ending.next() == Next.WAIT) {
      return ending;
    }
    session.events().stage("Finish");
    installer.handOverFirmware();
    Finish.run(session, orders);
    display.print(
        switch (ending.next()) {
          case POWER_OFF -> "Shutting down...";
          case REBOOT_TO_BOOTLOADER -> "Rebooting to bootloader...";
          case REBOOT_TO_RECOVERY -> "Rebooting to recovery...";
          case FASTBOOT -> "Entering fastboot...";
          case RESCUE -> "Entering rescue...";
          default -> "Rebooting...";
        });
    return ending;
  }
}
