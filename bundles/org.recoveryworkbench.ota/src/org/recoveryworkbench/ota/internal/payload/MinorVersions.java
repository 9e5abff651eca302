package org.recoveryworkbench.ota.internal.payload;

import java.util.List;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;

/** The minor versions of incremental payloads that some releases' update_engine accepts. */
public record MinorVersions(Releases releases, int oldest, int newest) {
  /** The minor version of every full payload. */
  public static final int FULL = 0;

  private static final List<MinorVersions> TABLE =
      List.of(
          new MinorVersions(Releases.upTo(Release.V8_1), 3, 3),
          new MinorVersions(Releases.only(Release.V9), 5, 5),
          new MinorVersions(Releases.since(Release.V10), 1, 6));

  public static MinorVersions ofIncremental(Release release) {
    return TABLE.stream().filter(row -> row.releases.contains(release)).findFirst().orElseThrow();
  }

  /** Refuses a manifest whose minor version a release does not accept. */
  public static void check(Manifest manifest, Release release) throws PayloadException {
    MinorVersions accepted =
        manifest.isIncremental()
            ? ofIncremental(release)
            : new MinorVersions(Releases.ALL, FULL, FULL);
    if (manifest.minorVersion() < accepted.oldest || manifest.minorVersion() > accepted.newest) {
      throw UpdateError.UNSUPPORTED_MINOR_PAYLOAD_VERSION.because(
          "The payload has minor version %d; for %s payload, Android %s accepts %s.",
          manifest.minorVersion(),
          manifest.isIncremental() ? "an incremental" : "a full",
          release,
          accepted.oldest == accepted.newest
              ? "only " + accepted.oldest
              : accepted.oldest + " to " + accepted.newest);
    }
  }
}
