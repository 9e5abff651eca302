/** Vendor functions: those written in Java, and those whose result is declared or assumed. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.updater.extension;

import org.eclipse.jdt.annotation.NonNullByDefault;
