/** Reads the logs of recovery, ours or a phone's, and finds why an install failed. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.logs;

import org.eclipse.jdt.annotation.NonNullByDefault;
