package org.recoveryworkbench.engine.internal.system;

import static org.recoveryworkbench.core.internal.Releases.between;
import static org.recoveryworkbench.core.internal.Releases.since;

import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;

/** How the releases of RecoverySystem and uncrypt differ. */
enum SystemTrait {
  /** Requests go into the control block; earlier into the command file. */
  REQUESTS_BY_BCB(since(Release.V7_0)),
  LANGUAGE_TAGS(since(Release.V7_0)),
  UNCRYPT(since(Release.V5_0)),
  /**
   * uncrypt finds the package in the command file, puts the block map in its place, and clears the
   * control block.
   */
  UNCRYPT_EDITS_COMMAND(between(Release.V5_0, Release.V5_1)),
  UNCRYPT_STATUS(since(Release.V7_1));

  private final Releases releases;

  SystemTrait(Releases releases) {
    this.releases = releases;
  }

  boolean in(Release release) {
    return releases.contains(release);
  }
}
