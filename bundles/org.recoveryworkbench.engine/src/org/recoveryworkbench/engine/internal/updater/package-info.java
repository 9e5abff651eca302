/** Plays the part of the update-binary in a package. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.updater;

import org.eclipse.jdt.annotation.NonNullByDefault;
