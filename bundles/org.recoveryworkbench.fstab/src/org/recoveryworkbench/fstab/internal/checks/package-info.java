/** Finds the mistakes in an fstab. */
@NonNullByDefault
package org.recoveryworkbench.fstab.internal.checks;

import org.eclipse.jdt.annotation.NonNullByDefault;
