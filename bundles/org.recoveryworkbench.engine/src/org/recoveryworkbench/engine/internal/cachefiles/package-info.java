/** The files in /cache/recovery, through which the main system and recovery talk. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.cachefiles;

import org.eclipse.jdt.annotation.NonNullByDefault;
