/** The attributes of a launch configuration, and the run that they describe. */
@NonNullByDefault
package org.recoveryworkbench.launch.internal.config;

import org.eclipse.jdt.annotation.NonNullByDefault;
