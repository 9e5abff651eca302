/** Streaming appliers of bsdiff and imgdiff patches. */
@NonNullByDefault
package org.recoveryworkbench.ota.internal.patch;

import org.eclipse.jdt.annotation.NonNullByDefault;
