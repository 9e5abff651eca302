/** The entries of a package, zipped or unpacked, and its metadata. */
@NonNullByDefault
package org.recoveryworkbench.ota.internal.archive;

import org.eclipse.jdt.annotation.NonNullByDefault;
