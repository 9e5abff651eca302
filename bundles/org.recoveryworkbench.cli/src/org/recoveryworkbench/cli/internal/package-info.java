/** The entry point of the command line, and what its commands share. */
@NonNullByDefault
package org.recoveryworkbench.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
