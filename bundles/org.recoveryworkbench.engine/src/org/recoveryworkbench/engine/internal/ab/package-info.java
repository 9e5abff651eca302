/** Installs an A/B package to the slot that is not running. */
@NonNullByDefault
package org.recoveryworkbench.engine.internal.ab;

import org.eclipse.jdt.annotation.NonNullByDefault;
