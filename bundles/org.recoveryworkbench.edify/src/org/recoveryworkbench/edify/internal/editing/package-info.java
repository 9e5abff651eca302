/**
 * What an editor offers for updater scripts: colours, outline, formatting, completion, hover and
 * links.
 */
@NonNullByDefault
package org.recoveryworkbench.edify.internal.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
