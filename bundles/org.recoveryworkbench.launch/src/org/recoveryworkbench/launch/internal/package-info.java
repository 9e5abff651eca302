/** What the parts of launching share: identifiers, statuses and workspace paths. */
@NonNullByDefault
package org.recoveryworkbench.launch.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
