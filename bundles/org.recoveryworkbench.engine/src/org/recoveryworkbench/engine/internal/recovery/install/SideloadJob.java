package org.recoveryworkbench.engine.internal.recovery.install;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.recovery.session.Ending;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Status;
import org.recoveryworkbench.engine.internal.run.Failure;

/** Waits for {@code adb sideload}, and installs what it sends. */
public final class SideloadJob {
  private static final Duration PATIENCE = Duration.ofSeconds(300);

  private final Session session;

  public SideloadJob(Session session, Installer installer) {
    this.session = session;
  }

  public Status run() throws IOException {
    session.events().stage("Wait for adb");
    session.archive().markFlashModified();
    session.display().print("Now send the package you want to apply");
    session.display().print("to the device with \"adb sideload <filename>\"...");
    session.log().waitFor(PATIENCE);
    session.display().print("Timed out waiting for package.");
    session
        .jobs()
        .installEnded(
            Optional.of(
                Failure.of(
                    "No package came: this run has no cable. 'rwb sideload' plugs one in.")));
    return Status.ERROR;
  }

  /** Returns where the client has sent the device with {@code adb reboot}, if it has. */
  public Optional<Ending.Next> destination() {
    return Optional.empty();
  }
}
