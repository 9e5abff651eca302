/** The editing services of an fstab. */
@NonNullByDefault
package org.recoveryworkbench.fstab.internal.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
