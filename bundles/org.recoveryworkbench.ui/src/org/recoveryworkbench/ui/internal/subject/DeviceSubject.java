package org.recoveryworkbench.ui.internal.subject;

import java.io.IOException;
import org.recoveryworkbench.engine.internal.run.Run;

/** A device, as it is stored or as a run has it. */
public sealed interface DeviceSubject extends Subject permits StoredDevice, FollowedRun {
  /** Returns the device as it is stored, which is where edits go. */
  StoredDevice stored();

  /** Reads the partitions as they are now. A run waits meanwhile. Not for the UI thread. */
  <T> T inspect(Run.Inspection<T> inspection) throws IOException;
}
