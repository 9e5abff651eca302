/**
 * Dynamic partitions: the super partition and its metadata, as liblp of Android 10 and 11 has them.
 */
@NonNullByDefault
package org.recoveryworkbench.storage.internal.superimage;

import org.eclipse.jdt.annotation.NonNullByDefault;
