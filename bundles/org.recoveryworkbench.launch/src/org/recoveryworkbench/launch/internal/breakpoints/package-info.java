/** Breakpoints on script lines and on writes, stored as markers. */
@NonNullByDefault
package org.recoveryworkbench.launch.internal.breakpoints;

import org.eclipse.jdt.annotation.NonNullByDefault;
