/** Proves that a job survives a power cut, by cutting it at every write boundary in turn. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
