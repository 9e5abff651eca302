/** Android sparse images, as the build makes them and fastboot flashes them. */
@NonNullByDefault
package org.recoveryworkbench.storage.internal.sparse;

import org.eclipse.jdt.annotation.NonNullByDefault;
