/** The Xtext grammar of recovery.fstab and its set-up. */
@NonNullByDefault
package org.recoveryworkbench.fstab.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
