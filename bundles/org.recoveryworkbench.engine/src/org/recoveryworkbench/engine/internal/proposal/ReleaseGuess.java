package org.recoveryworkbench.engine.internal.proposal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;

/** Tells a release from what a package uses, for the many that have no metadata. */
final class ReleaseGuess {
  /** From 10, stock recovery refuses a package without metadata. */
  private static final Releases TAKES_NO_METADATA = Releases.upTo(Release.V9);

  private static final Releases HAS_MTD = Releases.upTo(Release.V7_1);

  private ReleaseGuess() {}

  /** Returns the newest of the releases whose updater objects to the fewest calls. */
  static Release of(Script script, boolean hasMetadata) {
    List<Call> calls = new ArrayList<>();
    Trees.forEachCall(script.root(), calls::add);
    Comparator<Release> fewestObjections =
        Comparator.comparingLong(
            release -> calls.stream().filter(call -> !accepts(release, call)).count());
    return Arrays.stream(Release.values())
        .filter(release -> hasMetadata || TAKES_NO_METADATA.contains(release))
        .min(fewestObjections.thenComparing(Comparator.<Release>reverseOrder()))
        .orElseThrow();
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
