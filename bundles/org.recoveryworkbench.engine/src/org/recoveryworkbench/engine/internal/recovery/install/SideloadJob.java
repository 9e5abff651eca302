package org.recoveryworkbench.engine.internal.recovery.install;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.recovery.session.Ending;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Status;
import org.recoveryworkbench.engine.internal.run.Failure;
import org.recoveryworkbench.engine.internal.sideload.AdbRequest;
import org.recoveryworkbench.engine.internal.sideload.Patience;
import org.recoveryworkbench.engine.internal.sideload.Service;
import org.recoveryworkbench.engine.internal.sideload.SideloadException;
import org.recoveryworkbench.engine.internal.sideload.SideloadPort;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** Waits for {@code adb sideload}, and installs what it sends. */
public final class SideloadJob {
  private static final Duration PATIENCE = Duration.ofSeconds(300);
  private static final Releases STORES_THE_PACKAGE = Releases.upTo(Release.V4_4);
  private static final String STORED = "/tmp/update.zip";
  private static final String SERVED = "/sideload/package.zip";

  private final Session session;
  private final Installer installer;
  private Optional<Ending.Next> destination = Optional.empty();

  public SideloadJob(Session session, Installer installer) {
    this.session = session;
    this.installer = installer;
  }

  public Status run() throws IOException {
    session.events().stage("Wait for adb");
    session.archive().markFlashModified();
    session.display().print("Now send the package you want to apply");
    session.display().print("to the device with \"adb sideload <filename>\"...");
    OptionalInt port = session.settings().sideloadPort();
    if (port.isEmpty()) {
      session.log().waitFor(PATIENCE);
      return timeOut("No package came: this run has no cable. 'rwb sideload' plugs one in.");
    }
    Optional<AdbRequest> asked = await(port.getAsInt());
    if (asked.isEmpty()) {
      return timeOut("No package came from adb in %d seconds.".formatted(PATIENCE.toSeconds()));
    }
    try (AdbRequest request = asked.get()) {
      return serve(request);
    } catch (SideloadException e) {
      return fail("E:No package received.", Failures.describe(e));
    }
  }

  /** Returns where the client has sent the device with {@code adb reboot}, if it has. */
  public Optional<Ending.Next> destination() {
    return destination;
  }

  private Optional<AdbRequest> await(int number) throws IOException {
    try (SideloadPort port = SideloadPort.open(number)) {
      session.events().emit(new RunEvent.SideloadAwaited(port.number()));
      return port.await(
          session.release(), new Patience(PATIENCE, session.machine().gate()::checkRunning));
    }
  }

  private Status serve(AdbRequest request) throws IOException {
    if (request.service() instanceof Service.OnDemand offer) {
      return installer.install(SERVED, request.open(offer));
    }
    if (request.service() instanceof Service.Reboot reboot) {
      destination = Optional.of(Ending.Next.ofTarget(reboot.target()));
      return Status.NONE;
    }
    if (!STORES_THE_PACKAGE.contains(session.release())) {
      return fail(
          "You need adb 1.0.32 or newer to sideload",
          "This adb sends a package in one piece, which recovery takes only up to Android 4.4. Use a newer adb.");
    }
    try (OutputStream file = session.files().create(STORED, 0644)) {
      request.receive((Service.Upload) request.service(), file);
    } catch (VolumeException full) {
      return fail(
          "E:No package received.",
          "The package does not fit in recovery's memory: " + full.getMessage() + ".");
    }
    Status status = installer.install(STORED);
    session.files().delete(STORED);
    return status;
  }

  private Status timeOut(String cause) {
    return fail("Timed out waiting for package.", cause);
  }

  private Status fail(String shown, String cause) {
    session.display().print(shown);
    session.jobs().installEnded(Optional.of(Failure.of(cause)));
    return Status.ERROR;
  }
}
