/** Range sets, transfer lists, new data and dm-verity data of block updates. */
@NonNullByDefault
package org.recoveryworkbench.ota.internal.block;

import org.eclipse.jdt.annotation.NonNullByDefault;
