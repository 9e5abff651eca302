package org.recoveryworkbench.engine.internal.proposal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.engine.internal.updater.identity.Dialect;
import org.recoveryworkbench.engine.internal.updater.identity.UpdateBinary;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterBuild;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterChoice;

/** Tells a release from what a package uses, for the many that have no metadata. */
final class ReleaseGuess {
  /** From 10, stock recovery refuses a package without metadata. */
  private static final Releases TAKES_NO_METADATA = Releases.upTo(Release.V9);

  private static final Releases HAS_MTD = Releases.upTo(Release.V7_1);

  private ReleaseGuess() {}

  /**
   * Returns the newest release that the update-binary, or else the script's calls, fit best.
   *
   * @param modern whether the package has metadata or logical partitions
   */
  static Release of(Script script, UpdateBinary binary, boolean modern) {
    Optional<Release> built =
        UpdaterChoice.detect(binary, script, Optional.empty(), Optional.empty())
            .map(choice -> choice.build().release());
    if (built.isPresent()) {
      return modern || TAKES_NO_METADATA.contains(built.get())
          ? built.get()
          : TAKES_NO_METADATA.last();
    }
    List<Call> calls = new ArrayList<>();
    Trees.forEachCall(script.root(), calls::add);
    return Arrays.stream(Release.values())
        .filter(release -> modern || TAKES_NO_METADATA.contains(release))
        .min(
            fewestObjections(Dialect.CUSTOM, calls)
                .thenComparing(fewestObjections(Dialect.STOCK, calls))
                .thenComparing(Comparator.<Release>reverseOrder()))
        .orElseThrow();
  }

  private static Comparator<Release> fewestObjections(Dialect dialect, List<Call> calls) {
    return Comparator.comparingLong(
        release -> {
          UpdaterProfile updater = new UpdaterBuild(release, dialect).profile();
          return calls.stream()
              .filter(call -> !updater.has(Trees.name(call)) || !accepts(release, call))
              .count();
        });
  }

  private static boolean accepts(Release release, Call call) {
    boolean usesMtd =
        call.getArguments().stream()
            .limit(2)
            .anyMatch(argument -> Trees.constant(argument).equals(Optional.of("MTD")));
    return (!usesMtd || HAS_MTD.contains(release))
        && Catalogue.find(Trees.name(call))
            .map(function -> function.accepts(release, call.getArguments().size()))
            .orElse(true);
  }
}
