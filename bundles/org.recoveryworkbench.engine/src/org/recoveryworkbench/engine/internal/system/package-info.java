/** The main system's part: RecoverySystem and uncrypt. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.system;

import org.eclipse.jdt.annotation.NonNullByDefault;
