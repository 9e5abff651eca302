package org.recoveryworkbench.engine.internal.recovery.wipe;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.IoAction;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.menu.Screen;
import org.recoveryworkbench.engine.internal.recovery.session.Display;
import org.recoveryworkbench.engine.internal.recovery.session.LogArchive;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Status;
import org.recoveryworkbench.engine.internal.run.Failure;
import org.recoveryworkbench.storage.internal.block.BlockDevice;

/** Erases /data and /cache. Each wipe records its result as a job of the run. */
public final class Wiper {
  static final String DATA = "/data";

  private static final String METADATA = "/metadata";
  private static final String PERSISTENT = "/persistent";

  private final Session session;
  private final Display display;
  private final List<String> problems = new ArrayList<>();

  public Wiper(Session session) {
    this.session = session;
    this.display = session.display();
  }

  /**
   * Does a factory reset.
   *
   * @param announced whether the start and a success are printed, as a failure always is
   */
  public Status wipeData(String reason, boolean announced) throws IOException {
    begin("data", announced);
    List<String> mountPoints = new ArrayList<>(List.of(DATA));
    if (session.volumes().has(CachePaths.CACHE)) {
      mountPoints.add(CachePaths.CACHE);
    }
    if (session.has(RecoveryTrait.WIPES_METADATA) && session.volumes().has(METADATA)) {
      mountPoints.add(METADATA);
    }
    for (String mountPoint : mountPoints) {
      if (problems.isEmpty() || !session.has(RecoveryTrait.WIPE_STOPS_AT_FAILURE)) {
        erase(mountPoint);
      }
    }
    if (reason.equals("convert_fbe")
        && session.has(RecoveryTrait.CONVERTS_TO_FBE)
        && problems.isEmpty()) {
      step(this::leaveConversionMark);
    }
    if (session.has(RecoveryTrait.WIPES_PERSISTENT) && session.volumes().has(PERSISTENT)) {
      step(this::erasePersistent);
    }
    return end("Data", announced);
  }

  /** Formats /cache, and keeps the logs. */
  public Status wipeCache(boolean announced) throws IOException {
    if (!session.volumes().has(CachePaths.CACHE)) {
      display.print("No /cache partition found.");
      session
          .jobs()
          .jobEnded(
              Optional.of(
                  Failure.of("The cache cannot be wiped, because the fstab has no /cache.")));
      return Status.ERROR;
    }
    begin("cache", announced);
    erase(CachePaths.CACHE);
    return end("Cache", announced);
  }

  /** Formats a volume as erase_volume does, and tells whether all has gone well so far. */
  public boolean erase(String mountPoint) throws IOException {
    boolean isCache = mountPoint.equals(CachePaths.CACHE);
    display.setPicture(Screen.Picture.ERASING);
    List<LogArchive.Kept> logs = isCache ? session.archive().keep() : List.of();
    display.print("Formatting " + mountPoint + "...");
    step(() -> session.volumes().format(mountPoint));
    if (isCache) {
      session.archive().restore(logs);
    }
    return problems.isEmpty();
  }

  void begin(String what, boolean announced) {
    session.events().stage("Wipe " + what);
    session.archive().markFlashModified();
    problems.clear();
    if (announced) {
      display.print("-- Wiping " + what + "...");
    }
  }

  Status end(String what, boolean announced) {
    if (problems.isEmpty()) {
      if (announced) {
        display.print(what + " wipe complete.");
      }
      session.jobs().jobEnded(Optional.empty());
      return Status.SUCCESS;
    }
    display.print(what + " wipe failed.");
    session
        .jobs()
        .jobEnded(
            Optional.of(Failure.of(what + " wipe failed: " + String.join("; ", problems) + ".")));
    return Status.ERROR;
  }

  /** Takes a step whose failure fails the wipe. */
  void step(IoAction action) throws IOException {
    try {
      action.run();
    } catch (InputException e) {
      display.error(Failures.describe(e));
      problems.add(Failures.describe(e));
    }
  }

  private void leaveConversionMark() throws IOException {
    session.volumes().mount(DATA);
    session.files().write(DATA + "/convert_fbe", new byte[0], 0600);
    session.volumes().unmount(DATA);
  }

  /** The last byte says whether the owner allowed unlocking; if not, reset protection stays. */
  private void erasePersistent() throws IOException {
    BlockDevice persistent =
        session
            .kernel()
            .open(session.volumes().partitionOf(session.volumes().volumeFor(PERSISTENT)));
    long flagAt = persistent.size() - 1;
    if (flagAt < 0) {
      throw new InputException("failed to stat size of " + PERSISTENT);
    }
    byte[] flag = persistent.readBytes(flagAt, 1);
    if (flag[0] != 0) {
      persistent.zero(0, persistent.size());
      persistent.write(flagAt, flag);
    }
  }
}
