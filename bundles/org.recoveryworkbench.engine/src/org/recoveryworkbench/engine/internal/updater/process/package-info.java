/** What the functions of one running updater share: its output, its failures and its storage. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.updater.process;

import org.eclipse.jdt.annotation.NonNullByDefault;
