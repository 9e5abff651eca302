package org.recoveryworkbench.launch.internal.run;

import java.io.IOException;
import org.eclipse.debug.core.model.IStreamMonitor;
import org.eclipse.debug.core.model.IStreamsProxy;

/** A transcript as the standard output of a process. */
final class TranscriptStreams implements IStreamsProxy {
  private final TextStream output;
  private final TextStream errors = new TextStream();

  TranscriptStreams(Transcript transcript) {
    output =
        new TextStream() {
          @Override
          public String getContents() {
            return transcript.text();
          }
        };
    transcript.follow(line -> output.append(line.text() + "\n"));
  }

  @Override
  public IStreamMonitor getOutputStreamMonitor() {
    return output;
  }

  @Override
  public IStreamMonitor getErrorStreamMonitor() {
    return errors;
  }

  @Override
  public void write(String input) throws IOException {
    throw new IOException("A device has no standard input.");
  }
}
