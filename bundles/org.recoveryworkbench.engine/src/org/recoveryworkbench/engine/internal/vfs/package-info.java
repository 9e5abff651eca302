/** One tree of paths over mounted volumes, as a kernel presents it. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.vfs;

import org.eclipse.jdt.annotation.NonNullByDefault;
