/**
 * Block updates and logical partitions. Mirrors updater/blockimg.cpp and dynamic_partitions.cpp.
 */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.updater.block;

import org.eclipse.jdt.annotation.NonNullByDefault;
