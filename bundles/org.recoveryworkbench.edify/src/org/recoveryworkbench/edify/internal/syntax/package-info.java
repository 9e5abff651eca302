/** Reads a script into the grammar's tree, and says why when a phone could not. */
@NonNullByDefault
package org.recoveryworkbench.edify.internal.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
