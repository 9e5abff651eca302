package org.recoveryworkbench.engine.internal.recovery;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.menu.Screen;
import org.recoveryworkbench.engine.internal.recovery.install.Installer;
import org.recoveryworkbench.engine.internal.recovery.install.SideloadJob;
import org.recoveryworkbench.engine.internal.recovery.install.UpdateJob;
import org.recoveryworkbench.engine.internal.recovery.menu.WipePrompts;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;
import org.recoveryworkbench.engine.internal.recovery.session.Ending;
import org.recoveryworkbench.engine.internal.recovery.session.Orders;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Status;
import org.recoveryworkbench.engine.internal.recovery.wipe.DeviceWipe;
import org.recoveryworkbench.engine.internal.recovery.wipe.EncryptedFileSystem;
import org.recoveryworkbench.engine.internal.recovery.wipe.Wiper;

/** Runs the one job that recovery's arguments ask for. */
final class Jobs {
  /** The options that name a job. The first that is given wins. */
  private static final List<RecoveryOption> RANKING =
      List.of(
          RecoveryOption.SET_ENCRYPTED_FILESYSTEMS,
          RecoveryOption.UPDATE_PACKAGE,
          RecoveryOption.WIPE_DATA,
          RecoveryOption.PROMPT_AND_WIPE_DATA,
          RecoveryOption.WIPE_CACHE,
          RecoveryOption.WIPE_AB,
          RecoveryOption.SIDELOAD_AUTO_REBOOT,
          RecoveryOption.SIDELOAD,
          RecoveryOption.RESCUE,
          RecoveryOption.FSCK_UNSHARE_BLOCKS,
          RecoveryOption.JUST_EXIT);

  private final Session session;
  private final Orders orders;
  private final Installer installer;
  private final boolean sideloads;
  private Optional<Ending.Next> destination = Optional.empty();

  /**
   * Prepares the job.
   *
   * @param sideloads whether a user asks for a sideload, whatever the arguments say
   */
  Jobs(Session session, Orders orders, Installer installer, boolean sideloads) {
    this.installer = installer;
    this.session = session;
    this.orders = orders;
    this.sideloads = sideloads;
  }

  Status runFirst() throws IOException {
    List<RecoveryOption> asked = RANKING.stream().filter(orders::has).toList();
    if (sideloads || asked.isEmpty()) {
      return sideloads ? sideload(true) : noCommand();
    }
    warnOfOutranked(asked);
    Wiper wiper = new Wiper(session);
    return switch (asked.get(0)) {
      case SET_ENCRYPTED_FILESYSTEMS ->
          new EncryptedFileSystem(session).set(orders.options().value(asked.get(0)).orElseThrow());
      case UPDATE_PACKAGE -> new UpdateJob(session, orders, installer).run();
      case WIPE_DATA -> wiper.wipeData(orders.reason(), session.has(RecoveryTrait.ANNOUNCES_WIPES));
      case PROMPT_AND_WIPE_DATA -> new WipePrompts(session).offerFactoryReset(orders.reason());
      case WIPE_CACHE -> wiper.wipeCache(session.has(RecoveryTrait.ANNOUNCES_WIPES));
      case WIPE_AB ->
          new DeviceWipe(session).run(orders.options().number(RecoveryOption.WIPE_PACKAGE_SIZE));
      case SIDELOAD_AUTO_REBOOT -> sideload(true);
      case SIDELOAD -> sideload(false);
      case RESCUE -> enterRescue();
      case FSCK_UNSHARE_BLOCKS -> unshareBlocks();
      default -> Status.SUCCESS;
    };
  }

  /** Returns where the job sends the device, if it does. */
  Optional<Ending.Next> destination() {
    return destination;
  }

  private void warnOfOutranked(List<RecoveryOption> asked) {
    RecoveryOption winner = asked.get(0);
    boolean wipesCache =
        winner == RecoveryOption.WIPE_DATA
            || (winner == RecoveryOption.UPDATE_PACKAGE
                && session.has(RecoveryTrait.WIPE_BELONGS_TO_INSTALL));
    for (RecoveryOption loser : asked.subList(1, asked.size())) {
      if (loser != RecoveryOption.WIPE_CACHE || !wipesCache) {
        session
            .events()
            .warn(
                "Recovery %s runs one job only: %s outranks %s, which is dropped."
                    .formatted(session.release(), winner, loser));
      }
    }
  }

  private Status noCommand() {
    session.display().setPicture(Screen.Picture.NO_COMMAND);
    if (session.has(RecoveryTrait.DEBUGGABLE_PROPERTY) && session.isDebugBuild()) {
      session.display().showText(true);
    }
    return Status.NONE;
  }

  private Status sideload(boolean autoReboot) throws IOException {
    if (!autoReboot) {
      session.display().showText(true);
    }
    SideloadJob job = new SideloadJob(session, installer);
    Status status = job.run();
    destination = job.destination();
    session.display().print("Install from ADB complete (status: " + status.number() + ").");
    if (autoReboot) {
      session.display().print("Rebooting automatically.");
    }
    return status;
  }

  private Status enterRescue() {
    destination = Optional.of(Ending.Next.RESCUE);
    return Status.SUCCESS;
  }

  private Status unshareBlocks() {
    session
        .events()
        .assume(
            "--fsck_unshare_blocks runs e2fsck, which is taken to succeed. No volume is changed.");
    return Status.SUCCESS;
  }
}
