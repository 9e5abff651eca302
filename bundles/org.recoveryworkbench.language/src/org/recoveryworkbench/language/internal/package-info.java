/** What an editor, a language server or a checker asks of a language, as plain values. */
@NonNullByDefault
package org.recoveryworkbench.language.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
