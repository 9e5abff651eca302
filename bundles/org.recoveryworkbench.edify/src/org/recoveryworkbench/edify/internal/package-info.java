/** The Xtext grammar of updater scripts and its set-up. */
@NonNullByDefault
package org.recoveryworkbench.edify.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
