package org.recoveryworkbench.ota.internal.archive;

import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;

/** Counts the entries of one package as they are listed, and refuses too many or too much. */
final class PackageLimits {
  private final String packageName;
  private int entries;
  private long expandedBytes;

  PackageLimits(String packageName) {
    this.packageName = packageName;
  }

  void count(PackageEntry entry) throws InputException {
    if (++entries > PackageContents.MAX_ENTRIES) {
      throw new InputException(
          "%s has more than %d entries, the limit for a package."
              .formatted(packageName, PackageContents.MAX_ENTRIES));
    }
    if (entry.size() < 0 || entry.size() > PackageContents.MAX_EXPANDED_BYTES - expandedBytes) {
      throw new InputException(
          "%s expands to more than %s, the limit for a package."
              .formatted(packageName, Sizes.describe(PackageContents.MAX_EXPANDED_BYTES)));
    }
    expandedBytes += entry.size();
  }
}
