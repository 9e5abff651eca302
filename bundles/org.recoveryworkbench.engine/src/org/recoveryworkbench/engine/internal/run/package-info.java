/** One run from power-on until the device settles: its settings, control and result. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
