/** Builds signed packages from folders and images. */
@NonNullByDefault
package org.recoveryworkbench.ota.internal.pack;

import org.eclipse.jdt.annotation.NonNullByDefault;
