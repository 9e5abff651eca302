package org.recoveryworkbench.ota.internal.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.core.internal.Spelling;

/** Read access to a package, zipped or not. Entries may be read from several threads at once. */
public interface PackageContents extends Closeable {
  /** The most entries that a package may have. */
  int MAX_ENTRIES = 100_000;

  /** The most bytes that a package's entries may expand to, together. */
  long MAX_EXPANDED_BYTES = 64 * Sizes.GIB;

  /** Returns what messages call the package. */
  String name();

  /** Returns the entries in the package's order, each name once. */
  List<PackageEntry> entries();

  /** Looks an entry up by its exact name. */
  Optional<PackageEntry> find(String entryName);

  /**
   * Opens an entry's expanded content, which the caller closes. Reading a damaged entry throws an
   * {@link InputException}, at the latest with its last byte.
   */
  InputStream open(PackageEntry entry) throws IOException;

  /** Like {@link #find}, but a missing entry is an error that suggests the nearest name. */
  default PackageEntry require(String entryName) throws InputException {
    Optional<PackageEntry> entry = find(entryName);
    if (entry.isEmpty()) {
      List<String> names = entries().stream().map(PackageEntry::name).toList();
      throw new InputException(
          "%s has no entry '%s'.%s"
              .formatted(name(), entryName, Spelling.suggestion(entryName, names)));
    }
    return entry.get();
  }

  /** Reads an entry whole, and refuses one longer than {@code limitBytes}. */
  default byte[] read(PackageEntry entry, int limitBytes) throws IOException {
    if (entry.size() > limitBytes) {
      throw new InputException(
          "%s: '%s' is %s; the limit for an entry of this kind is %s."
              .formatted(
                  name(), entry.name(), Sizes.describe(entry.size()), Sizes.describe(limitBytes)));
    }
    try (InputStream in = open(entry)) {
      return in.readNBytes(limitBytes);
    }
  }
}
