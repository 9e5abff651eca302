/** Describes a package and extracts its images, with no device. */
@NonNullByDefault
package org.recoveryworkbench.ota.internal.inspect;

import org.eclipse.jdt.annotation.NonNullByDefault;
