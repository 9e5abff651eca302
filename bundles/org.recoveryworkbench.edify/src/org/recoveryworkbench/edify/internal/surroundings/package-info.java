/** What the checks and the editor may know of the package and the device around a script. */
@NonNullByDefault
package org.recoveryworkbench.edify.internal.surroundings;

import org.eclipse.jdt.annotation.NonNullByDefault;
