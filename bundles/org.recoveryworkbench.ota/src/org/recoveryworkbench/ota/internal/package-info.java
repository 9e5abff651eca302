/** What the parts of the package bundle share: digests, progress and opening a package. */
@NonNullByDefault
package org.recoveryworkbench.ota.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
