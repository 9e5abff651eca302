/** What a run did to the device: the blocks written, and the files added, changed and removed. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.changes;

import org.eclipse.jdt.annotation.NonNullByDefault;
