package org.recoveryworkbench.engine.internal.recovery.session;

import static org.recoveryworkbench.core.internal.Release.V10;
import static org.recoveryworkbench.core.internal.Release.V11;
import static org.recoveryworkbench.core.internal.Release.V2_1;
import static org.recoveryworkbench.core.internal.Release.V4_1;
import static org.recoveryworkbench.core.internal.Release.V4_4;
import static org.recoveryworkbench.core.internal.Release.V5_0;
import static org.recoveryworkbench.core.internal.Release.V5_1;
import static org.recoveryworkbench.core.internal.Release.V6;
import static org.recoveryworkbench.core.internal.Release.V7_0;
import static org.recoveryworkbench.core.internal.Release.V7_1;
import static org.recoveryworkbench.core.internal.Release.V8_0;
import static org.recoveryworkbench.core.internal.Release.V8_1;
import static org.recoveryworkbench.core.internal.Release.V9;
import static org.recoveryworkbench.core.internal.Releases.between;
import static org.recoveryworkbench.core.internal.Releases.only;
import static org.recoveryworkbench.core.internal.Releases.since;
import static org.recoveryworkbench.core.internal.Releases.upTo;

import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;

/**
 * How the releases of AOSP's bootable/recovery differ. Options, pipe commands, error codes and menu
 * items declare their releases themselves.
 */
public enum RecoveryTrait {
  // The start.
  LOGS_PID(since(V5_0)),
  TIMESTAMPS(since(V7_0)),
  ROTATES_AT_START(between(V4_4, V5_1)),
  /** The locale falls back to en_US, and last_locale is never read. */
  IGNORES_LAST_LOCALE(between(V7_0, V7_1)),
  /** The last resort is en-US; earlier there is none. */
  DEFAULT_LOCALE(since(V8_0)),
  QUIESCENT(since(V8_0)),
  API_AT_START(between(V6, V10)),
  /** A debug build is told by ro.debuggable; earlier by its fingerprint. */
  DEBUGGABLE_PROPERTY(since(V6)),
  IN_SYSTEM_BIN(since(V10)),

  // Volumes.
  FSTAB_MOUNT_FLAGS(since(V6)),
  FORMATS_UNMOUNTABLE(since(V8_0)),
  CRYPTO_FOOTER(since(V5_0)),

  MNT_SYSTEM(since(V10)),

  // The install.
  CACHE_PREFIX(upTo(V7_1)),
  BLOCK_MAPS(since(V5_0)),
  /** The package is mapped into memory, and a failure to mount its volume shows only then. */
  MAPS_PACKAGE(since(V5_0)),
  /** The package is read through FUSE; its path must mount and be canonical. */
  FUSE(since(V11)),
  GATES_ONLY_FIRST_ATTEMPT(since(V10)),
  TIMES_VERIFICATION(since(V7_0)),
  CAPITAL_SIGNATURE_MESSAGE(since(V7_1)),
  /** Zips are opened by libziparchive, which refuses a name that occurs twice. */
  REFUSES_DUPLICATE_ENTRIES(since(V8_0)),
  COMPATIBILITY(between(V8_0, V10)),
  COMPATIBILITY_ONLY_FIRST_ATTEMPT(only(V10)),
  DISABLES_REBOOT_KEY(since(V5_0)),
  API_AT_INSTALL(since(V11)),
  AB_UPDATES(since(V7_1)),
  /** The package, not the device, chooses between a payload and a script. */
  AB_BY_METADATA(since(V11)),
  NEEDS_METADATA(since(V10)),
  OTA_TYPE_FIRST(since(V10)),
  SERIAL_LISTS(since(V9)),

  /** Each ui_print is a trimmed, whole line. */
  WHOLE_PRINTED_LINES(since(V8_0)),
  /** The updater logs what it prints, so recovery does not. */
  UPDATER_LOGS_PRINTS(since(V7_0)),
  CHECKS_PIPE_NUMBERS(since(V8_0)),
  /** The messages of the battery check and of a failed updater were reworded. */
  REWORDED_ERRORS(since(V10)),
  /** --wipe_cache counts beside --update_package, and a failed wipe fails the install. */
  WIPE_BELONGS_TO_INSTALL(since(V10)),
  RETRY_KEEPS_PROGRAM_PATH(since(V8_0)),
  /** A first attempt stores a count of 1, so that one after a power cut is a retry. */
  PRESETS_RETRY_COUNT(since(V9)),
  MEDIATEK_VARIANT(between(V4_1, V5_1)),
  QUALCOMM_VARIANT(only(V9)),

  // Wipes.
  KEEPS_LAST_FILES(between(V4_4, V5_1)),
  KEEPS_ALL_LOGS(since(V6)),
  ANNOUNCES_WIPES(since(V6)),
  WIPE_STOPS_AT_FAILURE(between(V6, V8_1)),
  WIPES_PERSISTENT(only(V5_0)),
  WIPES_METADATA(since(V9)),
  CONVERTS_TO_FBE(since(V7_0)),
  WIPE_LIST_IN_PACKAGE(since(V10)),
  WIPE_CHECKS_BUILD_PRODUCT(upTo(V9)),

  // Logs.
  /** Logs are rotated at the first save, and saved only after an install or a wipe. */
  SAVES_ONLY_AFTER_CHANGE(since(V6)),
  KERNEL_LOG(since(V5_1)),
  PMSG(since(V7_0)),
  INSTALL_DETAILS(since(V7_0)),
  NUMERIC_BUILDS_ONLY(upTo(V8_0)),
  UNCRYPT_STATUS(since(V7_1)),
  LOGS_LAST_INSTALL(since(V7_1)),
  TEMPERATURES(since(V8_0)),
  LAST_INSTALL_ENDS_LINE(since(V8_0)),
  SYSTEM_OWNS_LAST_INSTALL(since(V10)),

  // The end, and the menu.
  /** An error shows for five seconds; then recovery reboots where it used to wait. */
  REBOOTS_AFTER_ERROR(since(V8_1)),
  AUTO_REBOOT_BEATS_TEXT(since(V10)),
  CAPITALISED_MENU(since(V6)),
  CANCEL_OR_RESET(since(V10)),
  HIDES_MISSING_CACHE(since(V10)),
  DEPRECATES_CACHE_INSTALL(since(V5_0)),
  REPORTS_INSTALL_STATUS(since(V10)),
  UPDATE_IN_PROGRESS(since(V11)),
  SIDELOAD(since(V4_1)),
  FIRMWARE_IN_CACHE(only(V2_1));

  private final Releases releases;

  RecoveryTrait(Releases releases) {
    this.releases = releases;
  }

  public Releases releases() {
    return releases;
  }

  public boolean in(Release release) {
    return releases.contains(release);
  }
}
