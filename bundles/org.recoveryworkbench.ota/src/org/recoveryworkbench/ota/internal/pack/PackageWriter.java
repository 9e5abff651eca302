package org.recoveryworkbench.ota.internal.pack;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;

/** Writes a zip whose bytes depend on nothing but the names and contents of its entries. */
public final class PackageWriter implements Closeable {
  /** The date that signapk gives entries. Zip dates are local, so no time zone shows. */
  private static final LocalDateTime ENTRY_DATE = LocalDateTime.of(2009, 1, 1, 0, 0);

  private static final int CHUNK_BYTES = 256 * 1024;

  private final ZipArchiveOutputStream zip;
  private final byte[] chunk = new byte[CHUNK_BYTES];

  public PackageWriter(Path file) throws IOException {
    zip = new ZipArchiveOutputStream(file);
  }

  public void add(PackageEntry entry, InputStream content, Progress progress) throws IOException {
    ZipArchiveEntry header = new ZipArchiveEntry(entry.name());
    header.setTime(ENTRY_DATE.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    header.setMethod(entry.stored() ? ZipEntry.STORED : ZipEntry.DEFLATED);
    header.setSize(entry.size());
    header.setUnixMode(
        switch (entry.kind()) {
          case FILE -> UnixStat.FILE_FLAG | UnixStat.DEFAULT_FILE_PERM;
          case DIRECTORY -> UnixStat.DIR_FLAG | UnixStat.DEFAULT_DIR_PERM;
          case LINK -> UnixStat.LINK_FLAG | UnixStat.DEFAULT_LINK_PERM;
        });
    zip.putArchiveEntry(header);
    long done = 0;
    for (int count = content.read(chunk); count >= 0; count = content.read(chunk)) {
      zip.write(chunk, 0, count);
      done += count;
      progress.report(done, entry.size());
    }
    zip.closeArchiveEntry();
  }

  public void add(String name, byte[] content) throws IOException {
    add(PackageEntry.file(name, content.length), new ByteArrayInputStream(content), Progress.NONE);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
