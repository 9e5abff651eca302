/** Reads, checks, applies and writes the payload.bin of A/B packages. */
@NonNullByDefault
package org.recoveryworkbench.ota.internal.payload;

import org.eclipse.jdt.annotation.NonNullByDefault;
