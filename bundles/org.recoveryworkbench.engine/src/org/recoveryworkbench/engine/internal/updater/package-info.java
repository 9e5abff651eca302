/** Plays the part of a package's update-binary. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.updater;

import org.eclipse.jdt.annotation.NonNullByDefault;
