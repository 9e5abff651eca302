/** Recovery's screen and keys, as a model that a terminal, the IDE and tests all drive. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.menu;

import org.eclipse.jdt.annotation.NonNullByDefault;
