/** Holding a run: where it stops, and what is seen there. */
@NonNullByDefault
package org.recoveryworkbench.launch.internal.stepping;

import org.eclipse.jdt.annotation.NonNullByDefault;
