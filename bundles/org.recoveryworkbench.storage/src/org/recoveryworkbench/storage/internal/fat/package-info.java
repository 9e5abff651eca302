/** Makes, reads and writes FAT12, FAT16 and FAT32 with long names, as Linux's vfat driver does. */
@NonNullByDefault
package org.recoveryworkbench.storage.internal.fat;

import org.eclipse.jdt.annotation.NonNullByDefault;
