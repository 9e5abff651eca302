/** Copy-on-write layers: snapshots, runs that are discarded, and the record of what a run wrote. */
@NonNullByDefault
package org.recoveryworkbench.storage.internal.layer;

import org.eclipse.jdt.annotation.NonNullByDefault;
