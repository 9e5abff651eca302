package org.recoveryworkbench.engine.internal.updater;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.Form;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.edify.internal.eval.CoreFunctions;
import org.recoveryworkbench.edify.internal.eval.EdifyFunction;
import org.recoveryworkbench.engine.internal.updater.block.BlockFunctions;
import org.recoveryworkbench.engine.internal.updater.block.LogicalPartitionFunctions;
import org.recoveryworkbench.engine.internal.updater.extension.Extensions;
import org.recoveryworkbench.engine.internal.updater.extension.VendorLibrary;
import org.recoveryworkbench.engine.internal.updater.function.ContentFunctions;
import org.recoveryworkbench.engine.internal.updater.function.ExtractFunctions;
import org.recoveryworkbench.engine.internal.updater.function.MountFunctions;
import org.recoveryworkbench.engine.internal.updater.function.PermissionFunctions;
import org.recoveryworkbench.engine.internal.updater.function.RawFunctions;
import org.recoveryworkbench.engine.internal.updater.function.RecoveryFunctions;
import org.recoveryworkbench.engine.internal.updater.function.StageFunctions;
import org.recoveryworkbench.engine.internal.updater.function.TreeFunctions;
import org.recoveryworkbench.engine.internal.updater.patch.PatchFunctions;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.updater.program.ProgramFunctions;

/** Puts together the functions of one updater. */
final class FunctionTable {
  private FunctionTable() {}

  /** Returns exactly the functions that the chosen updater has. */
  static Map<String, EdifyFunction> of(UpdaterProcess process, VendorLibrary library) {
    Extensions extensions = new Extensions(process, library);
    UpdaterProfile profile = process.choice().profile();
    // A declaration cannot give a real binary a function that it lacks.
    Set<String> names =
        profile.complete() ? profile.functions() : profile.with(extensions.names()).functions();
    Map<String, EdifyFunction> builtIn = builtIn(process);
    Map<String, EdifyFunction> table = new HashMap<>();
    for (String name : names) {
      table.put(name, builtIn.getOrDefault(name, extensions::call));
    }
    return table;
  }

  /** Returns the functions of all of AOSP's releases, behaving as in the chosen one. */
  static Map<String, EdifyFunction> builtIn(UpdaterProcess process) {
    Map<String, EdifyFunction> table = new HashMap<>();
    new RecoveryFunctions(process).addTo(table);
    new StageFunctions(process).addTo(table);
    new ProgramFunctions(process).addTo(table);
    new MountFunctions(process).addTo(table);
    new RawFunctions(process).addTo(table);
    new ExtractFunctions(process).addTo(table);
    new ContentFunctions(process).addTo(table);
    new TreeFunctions(process).addTo(table);
    new PermissionFunctions(process).addTo(table);
    new PatchFunctions(process).addTo(table);
    new BlockFunctions(process).addTo(table);
    new LogicalPartitionFunctions(process).addTo(table);
    table.replaceAll((name, function) -> checked(process, function));
    table.putAll(CoreFunctions.table(process.console()::write));
    return table;
  }

  /** Adds what all functions of the device have in common. */
  private static EdifyFunction checked(UpdaterProcess process, EdifyFunction function) {
    return call -> {
      Arity arity = new Arity(process, Catalogue.find(call.name()).orElseThrow());
      Optional<Form> form = arity.formOf(call);
      if (form.isEmpty()) {
        return arity.refuse(call);
      }
      try {
        return function.call(call);
      } catch (InputException e) {
        // What a function has no words of its own for is a soft failure.
        return process.fail(call, call.name() + ": " + Failures.describe(e), Failures.describe(e));
      } finally {
        SystemAsRoot.warnOfMisplacedPaths(process, call, form.get());
      }
    };
  }
}
