/** Recovery's checks of a package before it acts on it: signature and metadata. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.recovery.check;

import org.eclipse.jdt.annotation.NonNullByDefault;
