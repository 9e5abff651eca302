package org.recoveryworkbench.engine.internal.updater;

import java.util.Optional;
import java.util.function.Function;
import org.recoveryworkbench.edify.internal.eval.Observer;
import org.recoveryworkbench.engine.internal.updater.extension.VendorLibrary;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterBuild;

/**
 * What the user says about the updater of a run.
 *
 * @param build the updater to play, whatever the package holds
 * @param debugger asked on the script's thread before each run of a script
 */
public record UpdaterSettings(
    Optional<UpdaterBuild> build,
    VendorLibrary vendorFunctions,
    Function<ScriptSession, Observer> debugger) {
  public static UpdaterSettings standard() {
    return new UpdaterSettings(Optional.empty(), VendorLibrary.NONE, session -> Observer.NONE);
  }

  public UpdaterSettings withBuild(UpdaterBuild chosen) {
    return new UpdaterSettings(Optional.of(chosen), vendorFunctions, debugger);
  }

  public UpdaterSettings withVendorFunctions(VendorLibrary chosen) {
    return new UpdaterSettings(build, chosen, debugger);
  }

  public UpdaterSettings withDebugger(Function<ScriptSession, Observer> chosen) {
    return new UpdaterSettings(build, vendorFunctions, chosen);
  }
}
