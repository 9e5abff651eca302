package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.machine.Faults;
import org.recoveryworkbench.engine.internal.run.RunSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The circumstances of a run, as options that every command which boots a device takes. */
final class RunOptions {
  @Option(
      names = "--no-verify",
      description = "Skip the signature check, as a custom recovery can.")
  boolean noVerify;

  @Option(
      names = "--io-error",
      paramLabel = "PARTITION[:N]",
      description = "Fail the first write, or the first N, to a partition.")
  @Nullable
  String ioError;

  @Option(names = "--full-cache", description = "Leave recovery no free room on /cache.")
  boolean fullCache;

  @Mixin UpdaterOptions updater = new UpdaterOptions();

  @Mixin BootOptions boot = new BootOptions();

  RunSettings settings(Device device) throws IOException {
    return RunSettings.standard()
        .withVerification(!noVerify)
        .withBoot(boot.settings())
        .withUpdater(updater.settings())
        .withFaults(new Faults(OptionalLong.empty(), ioError(device), fullCache));
  }

  private Optional<Faults.IoError> ioError(Device device) throws IOException {
    String text = ioError;
    if (text == null) {
      return Optional.empty();
    }
    String[] parts = text.split(":", 2);
    if (parts.length == 2 && !parts[1].matches("[1-9][0-9]{0,8}")) {
      throw new InputException(
          "--io-error takes a partition and a count above 0, such as system:2.");
    }
    try (Disks disks = device.inspect()) {
      return Optional.of(
          new Faults.IoError(
              disks.named(parts[0]).name(), parts.length == 2 ? Integer.parseInt(parts[1]) : 1));
    }
  }
}
