/** One class for each command. They parse, delegate and report; the logic lives in the engine. */
@NonNullByDefault
package org.recoveryworkbench.cli.internal.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
