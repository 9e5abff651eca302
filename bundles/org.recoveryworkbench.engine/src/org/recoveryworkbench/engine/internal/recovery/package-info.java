/** The recovery program: its main flow and its jobs. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.recovery;

import org.eclipse.jdt.annotation.NonNullByDefault;
