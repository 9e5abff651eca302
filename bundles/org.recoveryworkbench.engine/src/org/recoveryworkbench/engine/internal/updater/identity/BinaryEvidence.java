package org.recoveryworkbench.engine.internal.updater.identity;

import static org.recoveryworkbench.core.internal.Release.V2_1;
import static org.recoveryworkbench.core.internal.Release.V2_3;
import static org.recoveryworkbench.core.internal.Release.V4_1;
import static org.recoveryworkbench.core.internal.Release.V4_4;
import static org.recoveryworkbench.core.internal.Release.V5_0;
import static org.recoveryworkbench.core.internal.Release.V6;
import static org.recoveryworkbench.core.internal.Release.V7_1;
import static org.recoveryworkbench.core.internal.Release.V8_0;
import static org.recoveryworkbench.core.internal.Release.V8_1;
import static org.recoveryworkbench.core.internal.Release.V9;
import static org.recoveryworkbench.core.internal.Releases.between;
import static org.recoveryworkbench.core.internal.Releases.only;
import static org.recoveryworkbench.core.internal.Releases.since;
import static org.recoveryworkbench.core.internal.Releases.upTo;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.edify.internal.eval.CoreFunctions;

/** Works out an updater's release, dialect and functions from the strings that it holds. */
final class BinaryEvidence {
  /** From 8.0 the compiler may build a name this short from immediates, leaving no string. */
  private static final int LONGEST_INLINED_NAME = 8;

  private static final Releases INLINES_NAMES = since(V8_0);

  private record Clue(String message, Releases releases) {}

  /** Messages that tell releases apart, the most exact first. */
  private static final List<Clue> CLUES =
      List.of(
          new Clue("type argument to %s() can't be empty", only(V2_1)),
          new Clue("/cache/recovery/last_command", since(V9)),
          new Clue("Patch application failed, retry update.", since(V8_1)),
          new Clue("%s() Failed to parse the argument(s)", since(V8_0)),
          new Clue("%s() expects 4-5 args, got %d", between(V5_0, V7_1)),
          new Clue("ui_print script succeeded: result was [%s]", since(V4_4)),
          new Clue("script result was [%s]", upTo(V4_4)),
          new Clue("%s() expects 5 args, got %d", between(V4_1, V7_1)),
          new Clue("%s() expects 3 args, got %d", upTo(V2_3)),
          new Clue("fs_type argument to %s() can't be empty", since(V2_3)));

  private final UpdateBinary binary;

  BinaryEvidence(UpdateBinary binary) {
    this.binary = binary;
  }

  /** Returns the releases that fit best, oldest first; there is at least one. */
  List<Release> likelyReleases() {

    List<Release> possible = List.of(Release.values());
    for (Clue clue : CLUES) {
      List<Release> fitting = possible.stream().filter(clue.releases()::contains).toList();
      if (binary.holds(clue.message()) && !fitting.isEmpty()) {
        possible = fitting;
      }
    }
    // The NDK's note names the oldest release that a program runs on, which says nothing of it.
    Optional<Release> noted =
        binary.builtFor().filter(since(V6)::contains).filter(possible::contains);
    if (noted.isPresent()) {
      return List.of(noted.get());
    }
    long fewest = possible.stream().mapToLong(this::mismatches).min().orElseThrow();
    return possible.stream().filter(release -> mismatches(release) == fewest).toList();
  }

  Dialect dialect(Release release) {
    UpdaterProfile stock = UpdaterProfile.stock(release);
    boolean keptMore =
        UpdaterProfile.custom(release).functions().stream()
            .anyMatch(
                name -> !stock.has(name) && UpdateBinary.isTelling(name) && binary.holds(name));
    // ClockworkMod's code for any kind of flash looks here for the partitions.
    boolean flashesEmmc = upTo(V4_4).contains(release) && binary.holds("/proc/emmc");
    return keptMore || flashesEmmc || binary.holds("detected filesystem %s for %s")
        ? Dialect.CUSTOM
        : Dialect.STOCK;
  }

  /** Returns the functions of the catalogue that the binary has, and its own among those called. */
  Set<String> functions(UpdaterBuild build, Set<String> called) {
    Set<String> functions = new HashSet<>(CoreFunctions.table(text -> {}).keySet());
    UpdaterProfile expected = build.profile();
    for (FunctionSpec function : Catalogue.all()) {
      String name = function.name();

      // Words such as "rename" and "delete" occur in any C program, and so prove nothing alone.
      if (expected.has(name)
          ? mayBeInlined(name, build.release()) || binary.holdsAsTail(name)
          : UpdateBinary.isTelling(name) && binary.holds(name)) {
        functions.add(name);
      }
    }
    functions.addAll(vendorFunctions(build.release(), called));
    return functions;
  }

  /** Returns those of the called names that AOSP never had and the binary holds. */
  List<String> vendorFunctions(Release release, Set<String> called) {
    UpdaterProfile standard = UpdaterProfile.any();
    return called.stream()
        .filter(name -> !standard.has(name))
        .filter(name -> binary.holds(name) || mayBeInlined(name, release) && binary.speaksOf(name))
        .toList();
  }

  private static boolean mayBeInlined(String name, Release release) {
    return INLINES_NAMES.contains(release) && name.length() <= LONGEST_INLINED_NAME;
  }

  /** Counts the telling names in which the binary differs from the nearer dialect of a release. */
  private long mismatches(Release release) {
    return Math.min(
        mismatches(UpdaterProfile.stock(release)), mismatches(UpdaterProfile.custom(release)));
  }

  private long mismatches(UpdaterProfile profile) {
    return UpdaterProfile.any().functions().stream()
        .filter(UpdateBinary::isTelling)
        .filter(name -> binary.holds(name) != profile.has(name))
        .count();
  }
}
