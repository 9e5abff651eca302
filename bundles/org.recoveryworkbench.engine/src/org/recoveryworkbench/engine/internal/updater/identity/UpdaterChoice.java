package org.recoveryworkbench.engine.internal.updater.identity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;

/**
 * The updater that will run a script. The interpreter ships inside the package, so the package
 * decides which functions exist, not the phone.
 *
 * @param profile its functions, with those vendor functions that the script calls and it has
 */
public record UpdaterChoice(UpdaterBuild build, UpdaterProfile profile, Basis basis) {
  /** What a choice rests on, from the strongest to the weakest. */
  public enum Basis {
    USER("as asked"),
    BINARY("going by the function names in the package's update-binary"),
    METADATA("going by the package's metadata, as its update-binary names no functions"),
    DEVICE(
        "going by the device's release, as the package's update-binary names no functions and it has no metadata");

    private final String reason;

    Basis(String reason) {
      this.reason = reason;
    }
  }

  /** Takes the user's word for the updater. Vendor functions still come from the binary. */
  public static UpdaterChoice asked(UpdaterBuild build, UpdateBinary binary, Script script) {
    List<String> vendor =
        new BinaryEvidence(binary).vendorFunctions(build.release(), names(calls(script)));
    return new UpdaterChoice(build, build.profile().with(vendor), Basis.USER);
  }

  /** Chooses by the binary, else the metadata, else the device; empty if there is none of them. */
  public static Optional<UpdaterChoice> detect(
      UpdateBinary binary, Script script, Optional<Release> metadata, Optional<Release> device) {
    List<Call> calls = calls(script);
    if (binary.kind() == UpdateBinary.Kind.UPDATER) {
      return Optional.of(read(new BinaryEvidence(binary), calls, metadata.or(() -> device)));
    }
    Basis basis = metadata.isPresent() ? Basis.METADATA : Basis.DEVICE;
    return metadata
        .or(() -> device)
        .map(
            release -> {
              boolean custom =
                  binary.kind() == UpdateBinary.Kind.OPAQUE && needsCustom(release, names(calls));
              return of(new UpdaterBuild(release, custom ? Dialect.CUSTOM : Dialect.STOCK), basis);
            });
  }

  /** Returns the release that a package's metadata says it installs. */
  public static Optional<Release> releaseInMetadata(PackageContents contents) throws IOException {
    Optional<PackageMetadata> metadata = PackageMetadata.of(contents);
    return metadata.isEmpty() ? Optional.empty() : metadata.get().targetRelease();
  }

  /** Returns a sentence that says what was chosen and why. */
  public String explanation() {
    return "The script runs on %s, %s.".formatted(build.describe(), basis.reason);
  }

  private static UpdaterChoice of(UpdaterBuild build, Basis basis) {
    return new UpdaterChoice(build, build.profile(), basis);
  }

  /** A placeholder stands for AOSP's updater, but an unreadable program may be anyone's. */
  private static boolean needsCustom(Release release, Set<String> called) {
    UpdaterProfile stock = Dialect.STOCK.profile(release);
    return called.stream()
        .filter(Dialect.CUSTOM.profile(release)::has)
        .anyMatch(name -> !stock.has(name));
  }

  /** Releases with the same names differ in arguments, so the script's calls break a tie. */
  private static UpdaterChoice read(
      BinaryEvidence evidence, List<Call> calls, Optional<Release> hint) {
    Comparator<Release> fit = Comparator.comparingLong(release -> acceptedCalls(release, calls));
    Release release =
        Collections.max(
            evidence.likelyReleases(),
            fit.thenComparing(candidate -> hint.equals(Optional.of(candidate)))
                .thenComparingInt(Release::sdkLevel));
    UpdaterBuild build = new UpdaterBuild(release, evidence.dialect(release));
    return new UpdaterChoice(
        build, UpdaterProfile.read(release, evidence.functions(build, names(calls))), Basis.BINARY);
  }

  private static long acceptedCalls(Release release, List<Call> calls) {
    return calls.stream()
        .filter(
            call ->
                Catalogue.find(Trees.name(call))
                    .filter(function -> function.accepts(release, call.getArguments().size()))
                    .isPresent())
        .count();
  }

  private static List<Call> calls(Script script) {
    List<Call> calls = new ArrayList<>();
    Trees.forEachCall(script.root(), calls::add);
    return calls;
  }

  private static Set<String> names(List<Call> calls) {
    return calls.stream().map(Trees::name).collect(Collectors.toSet());
  }
}
