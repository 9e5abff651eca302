package org.recoveryworkbench.ota.internal.archive;

/**
 * One entry of a package.
 *
 * @param name exactly as a phone sees it; a directory's ends with a slash. It is untrusted and may
 *     hold {@code ..}, so it must never be resolved against a folder of the host.
 * @param size the expanded size in bytes, or {@link #UNKNOWN_SIZE}
 * @param stored whether the entry is, or will be packed, uncompressed
 */
public record PackageEntry(String name, Kind kind, long size, boolean stored) {
  /** The size of an entry that does not exist until its folder is packed. */
  public static final long UNKNOWN_SIZE = -1;

  /** What an entry stands for. The content of a link is its target. */
  public enum Kind {
    FILE,
    DIRECTORY,
    LINK
  }

  /** Describes a file that is yet to be packed. */
  public static PackageEntry file(String name, long size) {
    return new PackageEntry(name, Kind.FILE, size, EntryNames.isPackedStored(name));
  }

  /** Tells whether the entry is made by packing, so that only its name is known before. */
  public boolean isGenerated() {
    return size == UNKNOWN_SIZE;
  }
}
