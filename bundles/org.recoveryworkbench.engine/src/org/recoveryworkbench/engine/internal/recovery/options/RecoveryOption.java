package org.recoveryworkbench.engine.internal.recovery.options;

import static org.recoveryworkbench.core.internal.Releases.ALL;
import static org.recoveryworkbench.core.internal.Releases.between;
import static org.recoveryworkbench.core.internal.Releases.only;
import static org.recoveryworkbench.core.internal.Releases.since;
import static org.recoveryworkbench.core.internal.Releases.upTo;

import java.util.Locale;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;

/** The long options of stock recovery. */
public enum RecoveryOption {
  UPDATE_PACKAGE("PATH", ALL, "Install a package."),
  WIPE_DATA("", ALL, "Do a factory reset."),
  WIPE_CACHE("", ALL, "Format /cache."),
  SEND_INTENT(
      "TEXT", upTo(Release.V7_1), "Leave a text for the main system in /cache/recovery/intent."),
  SET_ENCRYPTED_FILESYSTEMS(
      "on|off", only(Release.V2_3), "Format /data with or without encryption."),
  SHOW_TEXT("", since(Release.V2_3), "Show the text, and the menu after the job."),
  JUST_EXIT("", since(Release.V4_1), "Do nothing, and reboot."),
  LOCALE("TAG", since(Release.V4_4), "Set the language of the screen."),
  PREVIOUS_RUNS("N", only(Release.V4_4), "Count earlier runs; recovery makes no use of it."),
  STAGES(
      "N",
      between(Release.V4_4, Release.V7_1),
      "Show stage 1/N if the control block has no stage."),
  SHUTDOWN_AFTER("", since(Release.V5_0), "Power off at the end."),
  REASON("TEXT", since(Release.V5_0), "Log why recovery was started."),
  SIDELOAD("", since(Release.V6), "Wait for adb sideload, then show the menu."),
  SIDELOAD_AUTO_REBOOT("", since(Release.V6), "Wait for adb sideload, then reboot."),
  RETRY_COUNT("N", since(Release.V7_0), "Count the attempts made at this install."),
  SECURITY("", since(Release.V7_0), "Call the install a security update on the screen."),
  WIPE_AB("", since(Release.V7_1), "Destroy the device, if the wipe package in misc allows it."),
  WIPE_PACKAGE_SIZE("N", since(Release.V7_1), "Give the size of the wipe package in misc."),
  PROMPT_AND_WIPE_DATA("", since(Release.V8_0), "Offer a factory reset."),
  FASTBOOT("", since(Release.V10), "Enter userspace fastboot."),
  RESCUE("", since(Release.V10), "Enter rescue mode."),
  FSCK_UNSHARE_BLOCKS(
      "", only(Release.V10), "Give each file of a deduplicated ext4 image its own blocks."),
  INSTALL_WITH_FUSE("", since(Release.V11), "Read the package through FUSE.");

  private final String valueLabel;
  private final Releases releases;
  private final String effect;

  RecoveryOption(String valueLabel, Releases releases, String effect) {
    this.valueLabel = valueLabel;
    this.releases = releases;
    this.effect = effect;
  }

  public boolean takesValue() {
    return !valueLabel.isEmpty();
  }

  public Releases releases() {
    return releases;
  }

  public boolean in(Release release) {
    return releases.contains(release);
  }

  /** Says what the option does, as a sentence. */
  public String effect() {
    return effect;
  }

  /** Returns the argument that gives the option a value. */
  public String with(Object value) {
    return this + "=" + value;
  }

  /** Returns the option as it is written, such as {@code --wipe_data}. */
  @Override
  public String toString() {
    return "--" + name().toLowerCase(Locale.ROOT);
  }
}
