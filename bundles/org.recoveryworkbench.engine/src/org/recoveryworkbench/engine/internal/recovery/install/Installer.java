package org.recoveryworkbench.engine.internal.recovery.install;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.ab.UpdateEngine;
import org.recoveryworkbench.engine.internal.menu.Screen;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;
import org.recoveryworkbench.engine.internal.recovery.session.Display;
import org.recoveryworkbench.engine.internal.recovery.session.Ending;
import org.recoveryworkbench.engine.internal.recovery.session.Orders;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Status;
import org.recoveryworkbench.engine.internal.recovery.wipe.AppKeepingReset;
import org.recoveryworkbench.engine.internal.recovery.wipe.Wiper;
import org.recoveryworkbench.engine.internal.run.Failure;
import org.recoveryworkbench.engine.internal.sideload.RemotePackage;
import org.recoveryworkbench.engine.internal.updater.Updater;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterExit;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterOutput;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Installs packages during one start of recovery: install_package in install.cpp. */
public final class Installer {
  public static final String SUPPORTED_API = "Supported API: 3";

  /** Yields the bytes of a package. */
  private interface Source {
    ByteSource open() throws IOException, Refusal;
  }

  private final Session session;
  private final Display display;
  private final Orders orders;
  private Optional<FirmwareHandover> firmware = Optional.empty();

  public Installer(Session session, Orders orders) {
    this.session = session;
    this.display = session.display();
    this.orders = orders;
  }

  /** Installs a file that the user has chosen. Such an install is never repeated. */
  public Status install(String path) throws IOException {
    return withoutRetry(install(path, 0));
  }

  /** Installs a package that adb serves, once. */
  Status install(String path, RemotePackage content) throws IOException {
    return withoutRetry(install(path, () -> content, 0));
  }

  /** Reboots into the bootloader's firmware update, if a package has asked for one. */
  public void handOverFirmware() throws IOException {
    if (firmware.isPresent()) {
      firmware.get().start(orders);
    }
  }

  Status install(String path, int retryCount) throws IOException {
    return install(path, () -> new PackageFinder(session).find(path), retryCount);
  }

  private Status install(String path, Source source, int retryCount) throws IOException {
    session.archive().markFlashModified();
    session.jobs().installEnded(Optional.empty());
    InstallRecord record = new InstallRecord(session, path, retryCount);
    Pipe pipe = new Pipe(session, record);
    Status status;
    try {
      status = attempt(path, source, retryCount, record, pipe);
    } catch (Refusal refusal) {
      refusal.error().code(session.release()).ifPresent(code -> record.add("error: " + code));
      status = refuse(refusal, path);
    } catch (InputException e) {
      status =
          refuse(
              new Refusal(InstallError.BAD_ZIP, "Can't read " + path, Failures.describe(e)), path);
    } catch (RemotePackage.Lost e) {
      display.error("Can't read " + path);
      status = fail(Failure.of(Failures.describe(e)));
    } finally {
      display.enableRebootKey(true);
    }
    String lastInstall = record.text(status == Status.SUCCESS);
    session.archive().setLastInstall(lastInstall);
    if (session.has(RecoveryTrait.LOGS_LAST_INSTALL)) {
      session.log().info(lastInstall.stripTrailing());
    }
    return status == Status.SUCCESS ? wipeAsRequested(pipe) : status;
  }

  private Status attempt(
      String path, Source source, int retryCount, InstallRecord record, Pipe pipe)
      throws IOException, Refusal {
    setUpMounts(path);
    display.setPicture(
        orders.has(RecoveryOption.SECURITY)
            ? Screen.Picture.INSTALLING_SECURITY
            : Screen.Picture.INSTALLING);
    if (session.has(RecoveryTrait.API_AT_INSTALL)) {
      display.print(SUPPORTED_API);
    }
    display.print("Finding update package...");
    display.startProgress();
    session.log().info("Update location: " + path);
    display.print("Opening update package...");
    PackageOpener opener = new PackageOpener(session, record);
    try (ZipPackage zip = opener.open(path, source.open(), retryCount > 0)) {
      session.events().stage("Install");
      display.enableRebootKey(!session.has(RecoveryTrait.DISABLES_REBOOT_KEY));
      display.print("Installing update...");
      if (retryCount > 0) {
        display.print("Retry attempt: " + retryCount);
      }
      boolean hasPayload = opener.chooseUpdater(zip);
      session.volumes().allowWrites(path);

      UpdaterOutput output = new UpdaterOutput(pipe::read, session.log()::add);
      UpdaterExit exit =
          hasPayload
              ? UpdateEngine.run(session.kernel(), zip, output)
              : Updater.run(session.kernel(), zip, retryCount > 0, output);
      pipe.close();
      Status status = judge(exit, path);
      if (status == Status.SUCCESS && pipe.received(Pipe.Command.FIRMWARE)) {
        return loadFirmware(zip, pipe);
      }
      return pipe.received(Pipe.Command.RETRY_UPDATE) ? askForRetry() : status;
    }
  }

  private void setUpMounts(String path) throws IOException, Refusal {
    try {
      session.volumes().setUpInstallMounts();
    } catch (InputException e) {
      throw new Refusal(
          InstallError.MOUNTS,
          "failed to set up expected mounts for install; aborting",
          "Recovery installs nothing unless /cache mounts: %s. Wipe the cache."
              .formatted(e.getMessage()));
    }
    if (session.isQualcomm() && path.startsWith("/sdcard")) {
      display.print("Update via sdcard on EMMC dev. Using path from fstab");
    }
  }

  private Status judge(UpdaterExit exit, String path) {
    if (exit instanceof UpdaterExit.Rebooted rebooted) {
      throw new Ending.Abrupt(
          Ending.Next.ofTarget(rebooted.target()), "The script calls reboot_now");
    }
    boolean reworded = session.has(RecoveryTrait.REWORDED_ERRORS);
    if (exit instanceof UpdaterExit.Failed failed) {
      display.error(
          "Error in " + path + (reworded ? " (status " : "\n(Status ") + failed.status() + ")");
      return fail(failed.failure());
    }
    if (exit instanceof UpdaterExit.Killed killed) {
      // Earlier releases print the exit status of a process that has none.
      display.error(
          "Error in "
              + path
              + (reworded ? " (killed by signal " + killed.signal() + ")" : "\n(Status 0)"));
      return fail(killed.failure());
    }
    return exit instanceof UpdaterExit.NotSimulated unknown
        ? fail(unknown.failure())
        : Status.SUCCESS;
  }

  private Status askForRetry() {
    if (session.jobs().failure().isEmpty()) {
      session
          .jobs()
          .fail(Failure.of("The updater met an I/O error, and asked for another attempt."));
    }
    return Status.RETRY;
  }

  private Status loadFirmware(ZipPackage zip, Pipe pipe) throws IOException {
    try {
      firmware = Optional.of(FirmwareHandover.load(session, zip, pipe.firmwareRequests()));
      return Status.SUCCESS;
    } catch (InputException e) {
      display.error(Failures.describe(e));
      return fail(Failure.of("The firmware update cannot start: " + e.getMessage()));
    }
  }

  private Status wipeAsRequested(Pipe pipe) throws IOException {
    if (pipe.received(Pipe.Command.SPECIAL_FACTORY_RESET)) {
      Status reset = AppKeepingReset.run(session);
      if (reset != Status.SUCCESS) {
        MediaTekResult.INSTALL_FILE_SYSTEM_ERROR.report(session);
      }
      return reset;
    }
    boolean partOfInstall = session.has(RecoveryTrait.WIPE_BELONGS_TO_INSTALL);
    if (!pipe.received(Pipe.Command.WIPE_CACHE)
        && !(partOfInstall && orders.has(RecoveryOption.WIPE_CACHE))) {
      return Status.SUCCESS;
    }
    Status wipe = new Wiper(session).wipeCache(session.has(RecoveryTrait.ANNOUNCES_WIPES));
    if (wipe != Status.SUCCESS && !partOfInstall) {
      session.jobs().failure().ifPresent(failure -> session.events().warn(failure.message()));
      session.jobs().installEnded(Optional.empty());
      return Status.SUCCESS;
    }
    return wipe;
  }

  private Status refuse(Refusal refusal, String path) {
    if (!refusal.shown().isEmpty()) {
      display.error(refusal.shown());
    }
    session.jobs().fail(refusal.failure(session.release()));
    MediaTekResult.of(refusal.error(), path).report(session);
    return refusal.error().status();
  }

  private Status fail(Failure failure) {
    session.jobs().fail(failure);
    MediaTekResult.INSTALL_ERROR.report(session);
    return Status.ERROR;
  }

  private static Status withoutRetry(Status status) {
    return status == Status.RETRY ? Status.ERROR : status;
  }
}
