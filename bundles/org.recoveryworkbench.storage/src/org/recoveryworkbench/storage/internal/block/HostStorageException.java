package org.recoveryworkbench.storage.internal.block;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.recoveryworkbench.core.internal.Failures;

/**
 * The host could not store something: its disk is full, say. Unchecked, so that the simulated phone
 * cannot mistake it for a failure of its own flash and carry on.
 */
public final class HostStorageException extends UncheckedIOException {
  private static final long serialVersionUID = 1L;

  public HostStorageException(IOException cause) {
    super(new IOException("Cannot write " + Failures.describe(cause), cause));
  }

  public HostStorageException(Path file, IOException cause) {
    super(new IOException("Cannot write %s: %s".formatted(file, Failures.describe(cause)), cause));
  }
}
