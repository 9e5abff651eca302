/** Finds what surrounds a script or an fstab, and checks files and whole packages. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
