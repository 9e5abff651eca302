package org.recoveryworkbench.ui.internal.subject;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.run.Run;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;

/** A launched run, with the history of its events. */
public record FollowedRun(LaunchedRun launched, RunHistory history) implements DeviceSubject {
  @Override
  public String name() {
    return launched.name();
  }

  @Override
  public String title() {
    boolean kept = launched.plan().settings().changes() == Device.Changes.KEEP;
    String state =
        launched.isSuspended()
            ? "suspended"
            : !launched.hasEnded() ? "running" : kept ? "ended" : "ended, changes not kept";
    return "Run %s (%s)".formatted(name(), state);
  }

  @Override
  public StoredDevice stored() {
    return new StoredDevice(launched.device().folder());
  }

  @Override
  public <T> T inspect(Run.Inspection<T> inspection) throws IOException {
    Optional<Run> run = launched.run();
    return run.isPresent() ? run.get().inspect(inspection) : stored().inspect(inspection);
  }
}
