package org.recoveryworkbench.editors.internal;

import java.util.List;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;

/** Vendor functions that a project defines. Another bundle supplies it as the project's adapter. */
public interface FunctionContributor {
  /** Called for each validation, mostly off the UI thread. */
  List<DeclaredFunction> functions();
}
