/** What all file system drivers share: paths, the rules of POSIX, and atomic changes. */
@NonNullByDefault
package org.recoveryworkbench.storage.internal.vfs;

import org.eclipse.jdt.annotation.NonNullByDefault;
