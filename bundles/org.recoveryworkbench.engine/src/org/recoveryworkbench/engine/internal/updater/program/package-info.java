/**
 * The programs that scripts start. A model plays each on the device; none ever runs on the host.
 */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.updater.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
