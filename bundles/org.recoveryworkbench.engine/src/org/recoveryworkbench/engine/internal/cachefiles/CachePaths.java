package org.recoveryworkbench.engine.internal.cachefiles;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.FileStatus;

/** Where the files of this package lie on a device. */
public final class CachePaths {
  public static final String CACHE = "/cache";
  public static final String FOLDER = CACHE + "/recovery";
  public static final String COMMAND = FOLDER + "/command";
  public static final String INTENT = FOLDER + "/intent";
  public static final String LOG = FOLDER + "/log";
  public static final String LAST_LOG = FOLDER + "/last_log";
  public static final String LAST_KMSG = FOLDER + "/last_kmsg";
  public static final String LAST_INSTALL = FOLDER + "/last_install";
  public static final String LAST_LOCALE = FOLDER + "/last_locale";
  public static final String UNCRYPT_FILE = FOLDER + "/uncrypt_file";
  public static final String UNCRYPT_STATUS = FOLDER + "/uncrypt_status";
  public static final String BLOCK_MAP = FOLDER + "/block.map";

  /** The most that is read of a command file, a block map or a note such as the intent. */
  public static final int LIMIT_BYTES = 1 << 20;

  private CachePaths() {}

  /** Reads a small file; empty if there is no regular file at the path. */
  public static Optional<byte[]> read(FileTree files, String path) throws IOException {
    if (files.status(path).filter(FileStatus::isFile).isEmpty()) {
      return Optional.empty();
    }
    ByteSource content = files.read(path);
    if (content.size() > LIMIT_BYTES) {
      throw new InputException(
          "%s is larger than %s, the limit for a file of this kind."
              .formatted(path, Sizes.describe(LIMIT_BYTES)));
    }
    return Optional.of(content.readBytes(0, (int) content.size()));
  }

  public static Optional<String> readText(FileTree files, String path) throws IOException {
    return read(files, path).map(ByteText::decode);
  }
}
