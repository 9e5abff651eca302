/** What a run tells its listeners: terminal, views and debugger. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.event;

import org.eclipse.jdt.annotation.NonNullByDefault;
