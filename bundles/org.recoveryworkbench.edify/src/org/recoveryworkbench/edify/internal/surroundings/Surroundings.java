package org.recoveryworkbench.edify.internal.surroundings;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;

/** All that is known around one version of a script. */
public record Surroundings(
    UpdaterProfile updater,
    List<DeclaredFunction> declared,
    Optional<PackageView> contents,
    Optional<DeviceView> device) {}
