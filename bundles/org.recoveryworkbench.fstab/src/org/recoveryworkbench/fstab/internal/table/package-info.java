/** The volume table as recovery holds it. */
@NonNullByDefault
package org.recoveryworkbench.fstab.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
