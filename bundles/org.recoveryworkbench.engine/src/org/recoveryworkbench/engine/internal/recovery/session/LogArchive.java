package org.recoveryworkbench.engine.internal.recovery.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.cachefiles.LogRotation;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.storage.internal.fs.FileStatus;

/** Saves the logs of one start of recovery to /cache/recovery; see copy_logs in recovery.cpp. */
public final class LogArchive {
  private static final int SYSTEM_ID = 1000;
  private static final int KEPT_BYTES = 512 * 1024;
  private static final byte[] KERNEL_LOG =
      "<6>[    0.000000] No kernel runs on a virtual device.\n".getBytes(UTF_8);

  /** A log that is held in memory while /cache is formatted. */
  public record Kept(String path, FileStatus status, byte[] content) {}

  private final Session session;
  private final Pmsg pmsg;
  private String lastInstall = "";
  private boolean flashModified;
  private boolean rotated;
  private int savedBytes;

  LogArchive(Session session, Pmsg pmsg) {
    this.session = session;
    this.pmsg = pmsg;
  }

  /** Records that an install or a wipe was attempted, which makes the logs worth saving. */
  public void markFlashModified() {
    flashModified = true;
  }

  public void setLastInstall(String text) {
    lastInstall = text;
  }

  public void rotateAtStart() throws IOException {
    if (session.has(RecoveryTrait.ROTATES_AT_START)) {
      session.inCache(
          "rotate the logs", () -> LogRotation.rotate(session.files(), CachePaths.LAST_LOG));
    }
  }

  public void save() throws IOException {
    if (session.has(RecoveryTrait.SAVES_ONLY_AFTER_CHANGE) && !flashModified) {
      return;
    }
    byte[] log = session.log().bytes();
    if (session.has(RecoveryTrait.PMSG)) {
      pmsg.put("last_log", log);
      pmsg.put("last_install", ByteText.encode(lastInstall));
    }
    session.inCache("save the logs", () -> saveToCache(log));
  }

  /** Reads the logs that outlast a format of /cache. */
  public List<Kept> keep() throws IOException {
    List<Kept> kept = new ArrayList<>();
    try {
      session.volumes().mountForReading(CachePaths.CACHE);
      for (String name : session.files().list(CachePaths.FOLDER)) {
        String path = CachePaths.FOLDER + "/" + name;
        Optional<FileStatus> status = session.files().status(path).filter(FileStatus::isFile);
        if (isKept(name) && status.isPresent()) {
          int length = (int) Math.min(KEPT_BYTES, status.get().size());
          kept.add(new Kept(path, status.get(), session.files().read(path).readBytes(0, length)));
        }
      }
    } catch (InputException e) {
      session.log().info("No logs to keep: " + e.getMessage());
    }
    return kept;
  }

  /** Puts kept logs back into a fresh /cache, and saves this run's log again from its start. */
  public void restore(List<Kept> kept) throws IOException {
    session.inCache(
        "restore the logs",
        () -> {
          for (Kept file : kept) {
            session.writeCacheFile(file.path(), file.content(), file.status().mode());
            setOwner(file.path(), file.status().uid(), file.status().gid());
          }
        });
    savedBytes = 0;
    save();
  }

  private boolean isKept(String name) {
    return session.has(RecoveryTrait.KEEPS_ALL_LOGS)
        ? name.startsWith("last_") || name.equals("log")
        : session.has(RecoveryTrait.KEEPS_LAST_FILES) && name.startsWith("last");
  }

  private void saveToCache(byte[] log) throws IOException {
    FileTree files = session.files();
    if (session.has(RecoveryTrait.SAVES_ONLY_AFTER_CHANGE) && !rotated) {
      rotated = true;
      LogRotation.rotate(files, CachePaths.LAST_LOG);
      LogRotation.rotate(files, CachePaths.LAST_KMSG);
    }
    // The short files go first, so that a nearly full cache still tells how the install went.
    session.writeCacheFile(CachePaths.LAST_INSTALL, ByteText.encode(lastInstall), 0644);
    if (session.has(RecoveryTrait.SYSTEM_OWNS_LAST_INSTALL)) {
      setOwner(CachePaths.LAST_INSTALL, SYSTEM_ID, SYSTEM_ID);
    }
    if (session.has(RecoveryTrait.KERNEL_LOG)) {
      session.writeCacheFile(CachePaths.LAST_KMSG, KERNEL_LOG, 0600);
      setOwner(CachePaths.LAST_KMSG, SYSTEM_ID, SYSTEM_ID);
    }
    session.writeCacheFile(CachePaths.LAST_LOG, log, 0640);
    files.append(CachePaths.LOG, Arrays.copyOfRange(log, savedBytes, log.length), 0600);
    savedBytes = log.length;
    setOwner(CachePaths.LOG, SYSTEM_ID, SYSTEM_ID);
  }

  private void setOwner(String path, int uid, int gid) throws IOException {
    if (session
        .files()
        .status(path)
        .filter(now -> now.uid() == uid && now.gid() == gid)
        .isEmpty()) {
      session.files().setOwner(path, uid, gid);
    }
  }
}
