package org.recoveryworkbench.ota.internal.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.HostFile;

/** A zip on any source: a host file, a block map, a file on a volume, a sideload connection. */
public final class ZipPackage implements PackageContents {
  private static final long MAX_DIRECTORY_BYTES = 12 * Sizes.MIB;
  private static final byte[] LOCAL_HEADER_MAGIC = {'P', 'K', 3, 4};

  private record Listed(PackageEntry entry, ZipArchiveEntry header) {}

  private final String name;
  private final ByteSource source;
  private final Closeable owned;
  private final DirectoryChannel channel;
  private final ZipFile directory;
  private final Map<String, Listed> listed = new LinkedHashMap<>();
  private final Set<String> duplicateNames = new LinkedHashSet<>();

  private ZipPackage(String name, ByteSource source, Closeable owned) throws IOException {
    this.name = name;
    this.source = source;
    this.owned = owned;
    channel = new DirectoryChannel(source, MAX_DIRECTORY_BYTES);
    directory = readDirectory();
    channel.liftBudget();
    PackageLimits limits = new PackageLimits(name);
    for (ZipArchiveEntry header : Collections.list(directory.getEntries())) {
      PackageEntry entry = describe(header);
      limits.count(entry);
      if (listed.putIfAbsent(entry.name(), new Listed(entry, header)) != null) {
        duplicateNames.add(entry.name());
      }
    }
  }

  /** Reads the directory of a zip on a borrowed source; the result need not be closed. */
  public static ZipPackage open(String name, ByteSource source) throws IOException {
    return new ZipPackage(name, source, () -> {});
  }

  public static ZipPackage open(Path file) throws IOException {
    HostFile source = HostFile.openForReading(file);
    try {
      return new ZipPackage(file.toString(), source, source);
    } catch (IOException | RuntimeException e) {
      source.close();
      throw e;
    }
  }

  /** Tells whether a source starts as a zip with entries does. */
  public static boolean startsLikeZip(ByteSource source) throws IOException {
    int length = LOCAL_HEADER_MAGIC.length;
    return source.size() >= length
        && Arrays.equals(source.readBytes(0, length), LOCAL_HEADER_MAGIC);
  }

  private ZipFile readDirectory() throws IOException {
    try {
      return ZipFile.builder().setSeekableByteChannel(channel).setIgnoreLocalFileHeader(true).get();
    } catch (IOException | IllegalArgumentException | ArithmeticException e) {
      channel.rethrowSourceFailure();
      throw new InputException(name + whyUnreadable(), e);
    }
  }

  private String whyUnreadable() throws IOException {
    if (channel.isOverBudget()) {
      return " lists too many entries: the limit is %d, in a directory of %s."
          .formatted(MAX_ENTRIES, Sizes.describe(MAX_DIRECTORY_BYTES));
    }
    if (startsLikeZip(source)) {
      return " is truncated or damaged: the zip directory at its end cannot be read."
          + " Download or build it again.";
    }
    return source.size() == 0 ? " is empty, not a zip file." : " is not a zip file.";
  }

  /**
   * Takes the raw name, as the library would turn backslashes into slashes and a phone does not.
   */
  private static PackageEntry describe(ZipArchiveEntry header) {
    String entryName = ByteText.decode(header.getRawName());
    PackageEntry.Kind kind = PackageEntry.Kind.FILE;
    if (entryName.endsWith("/")) {
      kind = PackageEntry.Kind.DIRECTORY;
    } else if (header.isUnixSymlink()) {
      kind = PackageEntry.Kind.LINK;
    }
    return new PackageEntry(
        entryName, kind, header.getSize(), header.getMethod() == ZipEntry.STORED);
  }

  @Override
  public String name() {
    return name;
  }

  /** Returns the bytes of the whole zip. */
  public ByteSource source() {
    return source;
  }

  @Override
  public List<PackageEntry> entries() {
    return listed.values().stream().map(Listed::entry).toList();
  }

  /** Returns the names that occur more than once. Only the first of each is an entry here. */
  public Set<String> duplicateNames() {
    return Collections.unmodifiableSet(duplicateNames);
  }

  @Override
  public Optional<PackageEntry> find(String entryName) {
    Listed found = listed.get(entryName);
    return found == null ? Optional.empty() : Optional.of(found.entry());
  }

  @Override
  public InputStream open(PackageEntry entry) throws IOException {
    ZipArchiveEntry header = header(entry);
    if (!entry.stored() && header.getMethod() != ZipEntry.DEFLATED) {
      throw new InputException(
          "%s uses compression method %d; a phone reads only stored and deflated entries."
              .formatted(place(entry), header.getMethod()));
    }
    return new EntryStream(place(entry), entry, data(entry), header.getCrc());
  }

  /** Returns an uncompressed entry for reading in place. As on a phone, its CRC is not checked. */
  public ByteSource storedContent(PackageEntry entry) throws IOException {
    if (!entry.stored()) {
      throw new InputException(
          place(entry) + " is compressed, but a phone reads it in place. Store it (zip -0).");
    }
    return data(entry);
  }

  /** Returns where an entry's data starts in the zip. */
  public synchronized long dataOffset(PackageEntry entry) throws IOException {
    ZipArchiveEntry header = header(entry);
    try {
      // Asking for the stream makes the library read the local header and note the offset.
      directory.getRawInputStream(header).close();
    } catch (IOException | IllegalArgumentException | ArithmeticException e) {
      channel.rethrowSourceFailure();
      throw new InputException(place(entry) + " is damaged: its data lies outside the zip.", e);
    }
    return header.getDataOffset();
  }

  public long compressedSize(PackageEntry entry) {
    return header(entry).getCompressedSize();
  }

  private ByteSource data(PackageEntry entry) throws IOException {
    if (header(entry).getGeneralPurposeBit().usesEncryption()) {
      throw new InputException(place(entry) + " is encrypted; a phone cannot read it.");
    }
    return source.slice(dataOffset(entry), compressedSize(entry));
  }

  private ZipArchiveEntry header(PackageEntry entry) {
    return Objects.requireNonNull(listed.get(entry.name())).header();
  }

  private String place(PackageEntry entry) {
    return "%s: '%s'".formatted(name, entry.name());
  }

  @Override
  public void close() throws IOException {
    try (owned) {
      directory.close();
    }
  }
}
