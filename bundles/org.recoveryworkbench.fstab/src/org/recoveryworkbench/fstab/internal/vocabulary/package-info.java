/** The words of an fstab: types, flags and mount points, each declared once with its help. */
@NonNullByDefault
package org.recoveryworkbench.fstab.internal.vocabulary;

import org.eclipse.jdt.annotation.NonNullByDefault;
