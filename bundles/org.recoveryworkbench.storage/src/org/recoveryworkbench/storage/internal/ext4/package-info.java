/** Makes, reads and writes ext2, ext3 and ext4, as Linux documents them in filesystems/ext4. */
@NonNullByDefault
package org.recoveryworkbench.storage.internal.ext4;

import org.eclipse.jdt.annotation.NonNullByDefault;
