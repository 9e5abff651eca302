package org.recoveryworkbench.edify.internal.surroundings;

import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;

/** All that is known around a script. */
public record Surroundings(
    UpdateBinary binary,
    UpdaterProfile updater,
    List<DeclaredFunction> declared,
    Optional<PackageView> contents,
    Optional<DeviceView> device) {

  /** What the package's update-binary does with the script. */
  public enum UpdateBinary {
    /** There is none to look at. */
    UNKNOWN,
    EDIFY,
    /** It is a shell script, which never parses the updater-script as edify. */
    SHELL
  }

  /** Returns the surroundings of a script that has no package and no device. */
  public static Surroundings of(UpdaterProfile updater) {
    return new Surroundings(
        UpdateBinary.UNKNOWN, updater, List.of(), Optional.empty(), Optional.empty());
  }
}
