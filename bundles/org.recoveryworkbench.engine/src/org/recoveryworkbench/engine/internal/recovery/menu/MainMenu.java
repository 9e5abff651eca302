package org.recoveryworkbench.engine.internal.recovery.menu;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.menu.Screen;
import org.recoveryworkbench.engine.internal.recovery.install.Installer;
import org.recoveryworkbench.engine.internal.recovery.install.SideloadJob;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;
import org.recoveryworkbench.engine.internal.recovery.session.Display;
import org.recoveryworkbench.engine.internal.recovery.session.Ending;
import org.recoveryworkbench.engine.internal.recovery.session.Ending.Next;
import org.recoveryworkbench.engine.internal.recovery.session.Finish;
import org.recoveryworkbench.engine.internal.recovery.session.Orders;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Status;
import org.recoveryworkbench.engine.internal.recovery.wipe.Wiper;

/** Recovery's main menu: prompt_and_wait in recovery.cpp. */
public final class MainMenu {
  private static final Duration IDLE_LIMIT = Duration.ofSeconds(120);
  private static final String IN_PROGRESS = "update_in_progress";

  private final Session session;
  private final Display display;
  private final Orders orders;
  private final Installer installer;
  private Status status;
  private boolean updateInProgress;

  /**
   * Prepares the menu.
   *
   * @param status how the job before it went
   */
  public MainMenu(Session session, Orders orders, Installer installer, Status status) {
    this.session = session;
    this.display = session.display();
    this.orders = orders;
    this.installer = installer;
    this.status = status;
    this.updateInProgress =
        session.has(RecoveryTrait.UPDATE_IN_PROGRESS) && orders.reason().equals(IN_PROGRESS);
  }

  /**
   * Shows the menu until an item leaves it, or no more keys come.
   *
   * @param usual where a timeout leads
   */
  public Ending run(Next usual) throws IOException {
    List<MenuItem> items = MenuItem.offeredIn(session);
    List<String> labels = items.stream().map(item -> item.label(session)).toList();
    while (true) {
      session.events().stage("Menu");
      Finish.run(session, orders);
      display.setPicture(status.isError() ? Screen.Picture.ERROR : Screen.Picture.NO_COMMAND);
      OptionalInt choice = display.choose(headers(), labels, 0);
      if (choice.isEmpty()) {
        return leftAlone(usual);
      }
      Optional<Next> next = carryOut(items.get(choice.getAsInt()));
      if (next.isPresent()) {
        return new Ending(next.get(), "The user chooses '" + labels.get(choice.getAsInt()) + "'");
      }
    }
  }

  private List<String> headers() {
    List<String> headers = new ArrayList<>();
    if (session.has(RecoveryTrait.CAPITALISED_MENU)) {
      headers.add("Android Recovery");
      headers.addAll(List.of(session.kernel().property("ro.build.fingerprint").split(":")));
    } else {
      headers.addAll(
          List.of(
              "Android system recovery <3e>", session.kernel().property("ro.build.display.id")));
    }
    if (updateInProgress) {
      headers.addAll(
          List.of(
              "WARNING: Previous installation has failed.",
              "  Your device may fail to boot if you reboot or power off now."));
    }
    headers.removeIf(String::isEmpty);
    return headers;
  }

  /** After an error the run stops here, which is where the phone's owner finds it. */
  private Ending leftAlone(Next usual) {
    if (display.wasTextEverVisible() || session.jobs().failure().isPresent()) {
      return new Ending(Next.WAIT, "Recovery waits at its menu");
    }
    session.log().waitFor(IDLE_LIMIT);
    session.log().info("timed out waiting for key input; rebooting.");
    session
        .events()
        .note("Recovery has no command. No key is pressed, so it goes on after two minutes.");
    return new Ending(usual, "Recovery times out at its menu");
  }

  private Optional<Next> carryOut(MenuItem item) throws IOException {
    return switch (item) {
      case REBOOT -> confirm(Next.REBOOT, "reboot");
      case POWER_OFF -> confirm(Next.POWER_OFF, "power off");
      case BOOTLOADER -> Optional.of(Next.REBOOT_TO_BOOTLOADER);
      case FASTBOOT -> Optional.of(Next.FASTBOOT);
      case RESCUE -> Optional.of(Next.RESCUE);
      case FROM_ADB -> sideload();
      default -> {
        stayAnd(item);
        yield Optional.empty();
      }
    };
  }

  private void stayAnd(MenuItem item) throws IOException {
    switch (item) {
      case FROM_SD_CARD ->
          installFrom(
              FileChooser.SD_CARD,
              session.has(RecoveryTrait.CAPITALISED_MENU) ? "SD card" : "sdcard");
      case FROM_CACHE -> {
        if (session.has(RecoveryTrait.DEPRECATES_CACHE_INSTALL)) {
          display.print("APPLY_CACHE is deprecated.");
        } else {
          installFrom(CachePaths.CACHE, "cache");
        }
      }
      case WIPE_DATA -> {
        if (new WipePrompts(session).confirmDataWipe()) {
          new Wiper(session).wipeData(orders.reason(), true);
        }
      }
      case WIPE_CACHE -> {
        if (new WipePrompts(session).confirmCacheWipe()) {
          new Wiper(session).wipeCache(true);
        }
      }
      case MOUNT_SYSTEM -> session.attempt("mount /system", this::mountSystem);
      case VIEW_LOGS -> new LogViewer(session).run();
      default ->
          session
              .events()
              .assume(
                  "'%s' only draws pictures, which are not simulated."
                      .formatted(item.label(session)));
    }
  }

  private Optional<Next> confirm(Next next, String verb) {
    List<String> question =
        List.of("Are you sure to %s?".formatted(verb), "Previous installation has failed.");
    boolean confirmed =
        !updateInProgress || display.choose(question, List.of(" No", " Yes"), 0).orElse(0) == 1;
    return confirmed ? Optional.of(next) : Optional.empty();
  }

  private void mountSystem() throws IOException {
    boolean asRoot = !session.volumes().has("/system") && session.volumes().has("/");
    String mountPoint =
        session.has(RecoveryTrait.MNT_SYSTEM) ? "/mnt/system" : asRoot ? "/system_root" : "/system";
    session
        .volumes()
        .mountAt(session.volumes().volumeFor(asRoot ? "/" : "/system"), mountPoint, true);
    display.print("Mounted /system.");
  }

  private Optional<Next> sideload() throws IOException {
    beginInstall();
    SideloadJob job = new SideloadJob(session, installer);
    endInstall(job.run(), "ADB");
    return job.destination();
  }

  private void installFrom(String root, String source) throws IOException {
    Optional<String> path = Optional.empty();
    try {
      session.volumes().mountForReading(root);
      path = FileChooser.choose(session, root);
    } catch (InputException e) {
      display.print("-- Couldn't mount " + root + ".");
      session.events().warn("%s cannot be browsed: %s.".formatted(root, e.getMessage()));
    }
    if (path.isEmpty()) {
      display.print("-- No package file selected.");
      return;
    }
    display.print("-- Install " + path.get() + " ...");
    beginInstall();
    endInstall(installer.install(path.get()), source);
  }

  /** From here a power cut leads back to recovery, not into a half-written system. */
  private void beginInstall() throws IOException {
    updateInProgress = session.has(RecoveryTrait.UPDATE_IN_PROGRESS);
    session.storeArguments(
        updateInProgress ? List.of(RecoveryOption.REASON.with(IN_PROGRESS)) : List.of(),
        "starts an install from its menu");
  }

  private void endInstall(Status result, String source) {
    status = result;
    updateInProgress &= result != Status.SUCCESS;
    if (session.has(RecoveryTrait.REPORTS_INSTALL_STATUS)) {
      display.print("Install from %s completed with status %d.".formatted(source, result.number()));
    } else if (result == Status.SUCCESS) {
      display.print("Install from " + source + " complete.");
    }
    if (result.isError()) {
      display.print("Installation aborted.");
    }
  }
}
