package org.recoveryworkbench.engine.internal.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.event.RunListener;
import org.recoveryworkbench.engine.internal.updater.process.Diagnosis;

/** What a sweep needs to know of how a run went. */
final class Course implements RunListener {
  private final List<RunEvent.WriteBoundary> boundaries = new ArrayList<>();
  private final Set<String> mounted = new HashSet<>();
  private final Set<String> writtenInRunningSlot = new TreeSet<>();
  private final Set<String> aospFaults = new LinkedHashSet<>();
  private final Disks disks;
  private String runningSlot = "";
  private boolean rebooted;
  private boolean jobInBcb;
  private long lastOfRequest;

  Course(Disks disks) {
    this.disks = disks;
  }

  @Override
  public void on(RunEvent event) {
    if (event instanceof RunEvent.WriteBoundary boundary) {
      boundaries.add(boundary);
      if (!runningSlot.isEmpty() && boundary.partition().endsWith(runningSlot)) {
        writtenInRunningSlot.add(boundary.partition());
      }
      if (!rebooted || !jobInBcb) {
        lastOfRequest = boundary.number();
      }
    } else if (event instanceof RunEvent.Mounted mount) {
      mounted.add(mount.partition());
    } else if (event instanceof RunEvent.Warned warning
        && warning.text().startsWith(Diagnosis.AOSP_FAULT)) {
      aospFaults.add(warning.text());
    } else if (event instanceof RunEvent.Booted) {
      rebooted = true;
      runningSlot = activeSlot();
    }
    jobInBcb |= event instanceof RunEvent.BcbWritten written && written.message()[0] != 0;
  }

  RunEvent.WriteBoundary boundary(long number) {
    return boundaries.get((int) number - 1);
  }

  /**
   * Tells whether a cut at this boundary may lose the job. It is safe once the main system has gone
   * down and the BCB holds it, which up to Android 6 is only after recovery's write-back.
   */
  boolean isPartOfRequest(long number) {
    return number <= lastOfRequest;
  }

  boolean mounted(String partition) {
    return mounted.contains(partition);
  }

  /** Returns the warnings of faults in Android itself that the run has met. */
  Set<String> aospFaults() {
    return aospFaults;
  }

  Set<String> writtenInRunningSlot() {
    return writtenInRunningSlot;
  }

  private String activeSlot() {
    try {
      return disks.activeSlotSuffix();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
