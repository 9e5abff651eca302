/**
 * The engine as a library, for tests of update packages. Start at {@link
 * org.recoveryworkbench.engine.VirtualDevice}.
 */
@NonNullByDefault
package org.recoveryworkbench.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
