/** Random access to partitions, images and packages. */
@NonNullByDefault
package org.recoveryworkbench.storage.internal.block;

import org.eclipse.jdt.annotation.NonNullByDefault;
