/** What recovery offers a user who is at its screen. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.recovery.menu;

import org.eclipse.jdt.annotation.NonNullByDefault;
