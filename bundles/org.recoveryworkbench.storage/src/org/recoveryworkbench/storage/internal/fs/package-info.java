/** The contract of all file systems. */
@NonNullByDefault
package org.recoveryworkbench.storage.internal.fs;

import org.eclipse.jdt.annotation.NonNullByDefault;
