/** The misc partition: the bootloader control block and the state of the A/B slots. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.bcb;

import org.eclipse.jdt.annotation.NonNullByDefault;
