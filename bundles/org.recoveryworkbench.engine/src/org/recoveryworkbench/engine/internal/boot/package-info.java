/** The bootloader, and the cycle of boots that it drives. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.boot;

import org.eclipse.jdt.annotation.NonNullByDefault;
