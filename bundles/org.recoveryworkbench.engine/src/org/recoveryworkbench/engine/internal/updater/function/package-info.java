/** The functions of updater/install.cpp that work on recovery, volumes and files. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.updater.function;

import org.eclipse.jdt.annotation.NonNullByDefault;
