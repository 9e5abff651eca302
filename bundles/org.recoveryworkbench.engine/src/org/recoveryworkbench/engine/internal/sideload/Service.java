package org.recoveryworkbench.engine.internal.sideload;

import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;

/** What an adb client can ask of a recovery that waits for a sideload. */
public sealed interface Service {
  /** {@code sideload:SIZE}: the client sends the whole package. From 5.0 it only ends the wait. */
  record Upload(long size) implements Service {}

  /** {@code sideload-host:SIZE:BLOCK}, from 5.0: the device asks for each block that it reads. */
  record OnDemand(long size, int blockSize) implements Service {}

  /** {@code reboot:TARGET}, from 10. */
  record Reboot(String target) implements Service {}

  /** Returns the service of a name, unless the release refuses it. */
  static Optional<Service> named(String name, Release release) {
    String[] parts = name.split(":", -1);
    if (name.matches("sideload:\\d{1,18}")) {
      return Optional.of(new Upload(Long.parseLong(parts[1])));
    }
    if (name.matches("sideload-host:\\d{1,18}:\\d{1,9}")
        && Releases.since(Release.V5_0).contains(release)) {
      return Optional.of(new OnDemand(Long.parseLong(parts[1]), Integer.parseInt(parts[2])));
    }
    if (name.matches("reboot:(|bootloader|recovery|fastboot|rescue)")
        && Releases.since(Release.V10).contains(release)) {
      return Optional.of(new Reboot(parts[1]));
    }
    return Optional.empty();
  }
}
