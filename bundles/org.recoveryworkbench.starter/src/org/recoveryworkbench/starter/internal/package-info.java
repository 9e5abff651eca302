/** Starts the stand-alone workbench, in place of the native launcher that Maven Central lacks. */
@NonNullByDefault
package org.recoveryworkbench.starter.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
