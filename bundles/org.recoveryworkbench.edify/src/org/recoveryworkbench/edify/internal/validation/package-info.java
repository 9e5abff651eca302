/** The checks of updater scripts. */
@NonNullByDefault
package org.recoveryworkbench.edify.internal.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
