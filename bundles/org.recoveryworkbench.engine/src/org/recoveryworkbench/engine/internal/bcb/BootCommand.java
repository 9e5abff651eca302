package org.recoveryworkbench.engine.internal.bcb;

import java.util.Locale;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;

/** The texts of the {@code command} field that mean something to a bootloader. */
public enum BootCommand {
  BOOT_RECOVERY(Releases.ALL),
  UPDATE_RADIO(Releases.ALL),
  UPDATE_HBOOT(Releases.only(Release.V2_1)),
  BOOTONCE_BOOTLOADER(Releases.since(Release.V8_0)),
  BOOT_FASTBOOT(Releases.since(Release.V10)),
  BOOT_RESCUE(Releases.since(Release.V10));

  private final Releases releases;

  BootCommand(Releases releases) {
    this.releases = releases;
  }

  public static Optional<BootCommand> named(String text) {
    for (BootCommand command : values()) {
      if (command.toString().equals(text)) {
        return Optional.of(command);
      }
    }
    return Optional.empty();
  }

  /** Returns the releases whose bootloaders obey the command. */
  public Releases releases() {
    return releases;
  }

  public boolean in(Release release) {
    return releases.contains(release);
  }

  /** Returns the text as it is stored, such as {@code boot-recovery}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
