/** Works out a virtual device that a package can be installed on. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.proposal;

import org.eclipse.jdt.annotation.NonNullByDefault;
