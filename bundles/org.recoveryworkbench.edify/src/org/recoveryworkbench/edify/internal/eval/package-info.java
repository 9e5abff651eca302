/**
 * Runs a script's tree: values, lazy arguments, aborts and the functions of the language itself.
 */
@NonNullByDefault
package org.recoveryworkbench.edify.internal.eval;

import org.eclipse.jdt.annotation.NonNullByDefault;
