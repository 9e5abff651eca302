/** Trusted keys, and making and checking whole-file signatures. */
@NonNullByDefault
package org.recoveryworkbench.ota.internal.signing;

import org.eclipse.jdt.annotation.NonNullByDefault;
