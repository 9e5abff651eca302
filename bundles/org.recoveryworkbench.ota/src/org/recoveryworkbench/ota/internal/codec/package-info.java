/** The compression formats inside packages. */
@NonNullByDefault
package org.recoveryworkbench.ota.internal.codec;

import org.eclipse.jdt.annotation.NonNullByDefault;
