/** Patching of files and partitions, with a backup on /cache. Mirrors the applypatch library. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.updater.patch;

import org.eclipse.jdt.annotation.NonNullByDefault;
