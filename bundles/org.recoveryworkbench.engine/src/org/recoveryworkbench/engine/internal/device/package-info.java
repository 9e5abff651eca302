/** A virtual device as it is stored: its description, its partitions and their snapshots. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.device;

import org.eclipse.jdt.annotation.NonNullByDefault;
