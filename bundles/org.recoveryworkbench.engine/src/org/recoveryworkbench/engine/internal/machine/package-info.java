/** The hardware of one run, and the kernel that each boot starts on it. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.machine;

import org.eclipse.jdt.annotation.NonNullByDefault;
