package org.recoveryworkbench.editors.internal;

import java.util.List;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;

/** Vendor functions that a project defines. Another bundle supplies it as the project's adapter. */
public interface FunctionContributor {
  /**
   * Called for each validation, on any thread. The answer may lag, and a revalidation then follows.
   */
  List<DeclaredFunction> functions();
}
