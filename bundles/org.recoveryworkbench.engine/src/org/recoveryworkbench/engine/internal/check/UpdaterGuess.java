package org.recoveryworkbench.engine.internal.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.edify.internal.surroundings.Site;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.updater.identity.UpdateBinary;
import org.recoveryworkbench.engine.internal.updater.identity.UpdateBinary.Kind;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterChoice;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageContents;

/**
 * Chooses the updater to check a script against. It agrees with a run where the package tells, and
 * is more lenient where a run has to guess.
 *
 * @param binary nothing if the package has no update-binary, or there is no package
 * @param asked the release that the user names
 */
record UpdaterGuess(
    Optional<UpdateBinary> binary,
    Optional<Release> asked,
    Optional<Release> metadata,
    Optional<Release> device) {
  static UpdaterGuess alone(Project project) {
    return new UpdaterGuess(
        Optional.empty(),
        project.settings().release(),
        Optional.empty(),
        project.device().map(Device::release));
  }

  static UpdaterGuess in(PackageContents contents, Project project) throws IOException {
    boolean hasBinary = contents.find(EntryNames.UPDATE_BINARY).isPresent();
    return new UpdaterGuess(
        hasBinary ? Optional.of(UpdateBinary.of(contents)) : Optional.empty(),
        project.settings().release(),
        UpdaterChoice.releaseInMetadata(contents),
        project.device().map(Device::release));
  }

  Site.UpdateBinary kind() {
    return switch (binary.map(UpdateBinary::kind).orElse(Kind.OPAQUE)) {
      case UPDATER, PLACEHOLDER -> Site.UpdateBinary.EDIFY;
      case SHELL_SCRIPT -> Site.UpdateBinary.SHELL;
      case OPAQUE -> Site.UpdateBinary.UNKNOWN;
    };
  }

  UpdaterProfile profileFor(Script script) {
    boolean namesFunctions = binary.filter(known -> known.kind() == Kind.UPDATER).isPresent();
    if (asked.isPresent() && !namesFunctions) {
      return UpdaterProfile.stock(asked.get());
    }
    if (kind() == Site.UpdateBinary.EDIFY) {
      return UpdaterChoice.detect(binary.orElseThrow(), script, asked.or(() -> metadata), device)
          .map(UpdaterChoice::profile)
          .orElseGet(UpdaterProfile::any);
    }
    // The interpreter ships in the package, so a release around it counts only if the script suits
    // it.
    return metadata
        .or(() -> device)
        .map(UpdaterProfile::custom)
        .filter(profile -> suits(profile, script))
        .orElseGet(UpdaterProfile::any);
  }

  private static boolean suits(UpdaterProfile profile, Script script) {
    List<Call> calls = new ArrayList<>();
    Trees.forEachCall(script.root(), calls::add);
    return calls.stream()
        .noneMatch(
            call ->
                Catalogue.find(Trees.name(call))
                    .filter(function -> !function.has(FunctionSpec.Trait.VENDOR))
                    .filter(
                        function ->
                            !profile.has(function.name())
                                || !function.accepts(profile.release(), call.getArguments().size()))
                    .isPresent());
  }
}
