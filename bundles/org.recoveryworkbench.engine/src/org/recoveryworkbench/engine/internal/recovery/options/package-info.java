/** Recovery's arguments: which releases know them, and how they are parsed. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.recovery.options;

import org.eclipse.jdt.annotation.NonNullByDefault;
