/** What every bundle shares: Android releases, text decoding, findings and input errors. */
@NonNullByDefault
package org.recoveryworkbench.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
