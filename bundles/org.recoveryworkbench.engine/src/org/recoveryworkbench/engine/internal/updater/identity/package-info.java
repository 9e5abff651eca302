/** Finds out which updater a package brings, without running it. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.updater.identity;

import org.eclipse.jdt.annotation.NonNullByDefault;
