/** The rows of an fstab as they are written, with the place of each field. */
@NonNullByDefault
package org.recoveryworkbench.fstab.internal.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
