/** The one declaration of every function: names, forms by release, help and failures. */
@NonNullByDefault
package org.recoveryworkbench.edify.internal.catalogue;

import org.eclipse.jdt.annotation.NonNullByDefault;
