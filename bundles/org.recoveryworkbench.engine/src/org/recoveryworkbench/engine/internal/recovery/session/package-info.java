/** What every part of one start of recovery works with: log, screen, volumes and control block. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.recovery.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
