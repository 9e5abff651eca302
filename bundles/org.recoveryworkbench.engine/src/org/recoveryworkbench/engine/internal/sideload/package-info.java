/** The device's end of {@code adb sideload}: adb's protocol, on the loopback address only. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.sideload;

import org.eclipse.jdt.annotation.NonNullByDefault;
