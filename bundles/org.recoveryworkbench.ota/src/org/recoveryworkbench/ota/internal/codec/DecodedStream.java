package org.recoveryworkbench.ota.internal.codec;

import java.io.IOException;
import java.io.InputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.Workers;

/**
 * Runs a decoder and tells its failures from those of its source. Decoders throw all kinds of
 * exception at bad data, and some wrap what their source threw.
 */
final class DecodedStream extends ChunkedInputStream {
  private final Compression format;
  private final InputStream compressed;
  private final String subject;
  private @Nullable InputStream decoder;
  private @Nullable Exception sourceFailure;

  DecodedStream(Compression format, InputStream compressed, String subject) {
    this.format = format;
    this.compressed = compressed;
    this.subject = subject;
  }

  @Override
  protected int readChunk(byte[] into, int offset, int length) throws IOException {
    try {
      InputStream started = decoder;
      if (started == null) {
        started = format.decoder(new WatchedSource());
        decoder = started;
      }
      return started.read(into, offset, length);
    } catch (IOException | RuntimeException e) {
      if (sourceFailure != null) {
        throw Workers.rethrow(sourceFailure);
      }
      throw new InputException(
          "%s is not valid %s data: it is damaged or cut short (%s)."
              .formatted(subject, format, Failures.describe(e)),
          e);
    }
  }

  @Override
  public void close() throws IOException {
    try (compressed) {
      if (decoder != null) {
        decoder.close();
      }
    }
  }

  private final class WatchedSource extends ChunkedInputStream {
    @Override
    protected int readChunk(byte[] into, int offset, int length) throws IOException {
      try {
        return compressed.read(into, offset, length);
      } catch (IOException | RuntimeException e) {
        sourceFailure = e;
        throw e;
      }
    }
  }
}
