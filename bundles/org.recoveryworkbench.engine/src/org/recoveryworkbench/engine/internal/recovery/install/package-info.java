/** How recovery installs a package: install.cpp and its neighbours. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.recovery.install;

import org.eclipse.jdt.annotation.NonNullByDefault;
