package org.recoveryworkbench.engine.internal.updater.process;

import static org.recoveryworkbench.core.internal.Release.V10;
import static org.recoveryworkbench.core.internal.Release.V11;
import static org.recoveryworkbench.core.internal.Release.V2_1;
import static org.recoveryworkbench.core.internal.Release.V4_1;
import static org.recoveryworkbench.core.internal.Release.V4_4;
import static org.recoveryworkbench.core.internal.Release.V5_0;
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

/** What differs between the updaters of the releases, apart from their lists of functions. */
public enum UpdaterTrait {
  /** A bare {@code ui_print} follows a message, to end its line on the screen. */
  ENDS_MESSAGES(upTo(V6)),
  /** A bare {@code ui_print} follows each line of a message. */
  ENDS_LINES(between(V7_0, V7_1)),
  /** What is printed also goes to the log. */
  LOGS_PRINTS(since(V7_0)),
  /** Each line of an abort's message is sent, empty ones too, and no bare line follows. */
  SENDS_ABORT_VERBATIM(since(V8_0)),
  ANNOUNCES_SUCCESS(since(V5_0)),
  /** Every failure has exit status 1. */
  HAS_ONE_FAILURE_STATUS(since(V11)),
  /** A failed check in the C++ code raises SIGABRT; older updaters exit with status 1. */
  CRASHES_BY_SIGNAL(since(V8_0)),
  /** {@code log} lines go to the pipe: error codes and byte counts. */
  SENDS_LOG_LINES(since(V7_0)),
  HAS_DEFAULT_ERROR_CODE(since(V8_1)),
  RETRIES_AFTER_ANY_IO_ERROR(between(V7_0, V9)),
  RETRIES_AFTER_FAILED_PATCH(since(V8_1)),
  HAS_IO_ERROR_CAUSE(since(V10)),
  /** The C++ rewrite: other messages, and failures that abort or are checked at all. */
  REWRITTEN(since(V8_0)),

  HAS_MTD(upTo(V7_1)),
  /** CyanogenMod's {@code mount} probes the volume, and prints what it found. */
  CUSTOM_MOUNT_PROBES(between(V5_0, V10)),
  /** ClockworkMod's {@code write_raw_image} writes any kind of flash. */
  CUSTOM_RAW_WRITE_TAKES_EMMC(upTo(V4_4)),
  /** Its {@code format} also makes ext2, ext3 and f2fs. */
  CUSTOM_FORMATS_MORE(upTo(V4_4)),
  /** A failed mount is shown on the screen; before, it is only logged. */
  SHOWS_MOUNT_FAILURES(since(V5_0)),
  FORMATS_F2FS(since(V5_0)),
  /** {@code package_extract_file} makes files that only root can read. */
  EXTRACTS_PRIVATE_FILES(since(V6)),
  /** {@code symlink} makes missing parents, and aborts if a link fails. */
  CHECKS_SYMLINKS(since(V4_1)),
  CHECKS_SET_PERM(since(V4_4)),
  LABELS_LINKS(since(V5_0)),
  ACCEPTS_FINISHED_RENAME(since(V5_0)),
  SKIPS_MALFORMED_PROPERTIES(since(V5_0)),
  /** {@code read_file} returns a string, and {@code file_getprop} takes any size. */
  READS_FILES_AS_STRINGS(since(V10)),

  /** {@code apply_patch} takes {@code SHA1:FILE} in place of a digest and a blob. */
  READS_PATCHES_FROM_FILES(only(V2_1)),
  PATCHES_FILES(upTo(V7_1)),
  /** Resuming from the backup first saves the source, which is empty then, over it. */
  EMPTIES_BACKUP_ON_RESUME(upTo(V7_1)),
  TRUSTS_CACHE_SPACE_ON_RETRY(since(V9)),
  /** Old logs give way when /cache is short of room; before, files in recovery/otatest did. */
  FREES_LOGS(since(V10)),

  /** Stashes are files on /cache, and a failed command is a soft failure. */
  RESUMES_BLOCK_UPDATES(since(V6)),
  /** Verifying remembers where a stash comes from instead of writing it. */
  VERIFIES_WITHOUT_STASHING(since(V7_0)),
  DISCARDS_ON_RETRY(since(V7_0)),
  GIVES_STASHES_TO_SYSTEM(since(V8_0)),
  READS_BROTLI(since(V8_1)),
  /** {@code last_command} is written after each stash, and resuming skips {@code new} too. */
  RECORDS_LAST_STASH(only(V9)),
  /** {@code last_command} is written after each command, and a marker after the last. */
  RECORDS_EVERY_COMMAND(since(V10)),
  /** Transfer lists may hold {@code compute_hash_tree} and {@code abort}. */
  COMPUTES_HASH_TREES(since(V10));

  private final Releases releases;

  UpdaterTrait(Releases releases) {
    this.releases = releases;
  }

  public boolean isIn(Release release) {
    return releases.contains(release);
  }
}
