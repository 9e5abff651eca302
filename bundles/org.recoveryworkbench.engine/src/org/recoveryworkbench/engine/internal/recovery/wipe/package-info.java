/** The jobs that erase: factory reset, cache wipe and their relatives. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.recovery.wipe;

import org.eclipse.jdt.annotation.NonNullByDefault;
