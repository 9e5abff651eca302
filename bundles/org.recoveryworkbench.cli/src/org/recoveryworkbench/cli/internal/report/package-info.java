/** Shows runs in the terminal and as JSON. */
@NonNullByDefault
package org.recoveryworkbench.cli.internal.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
