package org.recoveryworkbench.engine.internal.system;

import java.io.IOException;
import java.util.Map;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.cachefiles.LastInstall;
import org.recoveryworkbench.engine.internal.cachefiles.LogRotation;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.recovery.session.Pmsg;
import org.recoveryworkbench.engine.internal.recovery.session.Volumes;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.MountTable;

/** What the main system does about recovery once it is up. */
public final class SystemStart {
  private static final String LOGS_ON_DATA = "/data/misc/recovery";

  private final Kernel kernel;
  private final Volumes volumes;
  private final FileTree files;

  public SystemStart(Kernel kernel) throws IOException {
    this.kernel = kernel;
    this.volumes = new Volumes(kernel);
    this.files = kernel.files();
  }

  /** Reads what recovery has left, and reports it. */
  public void afterRecovery(Pmsg pmsg) throws IOException {
    try {
      if (volumes.has(CachePaths.CACHE)) {
        volumes.mountForReading(CachePaths.CACHE);
        reportInstall(CachePaths.LAST_INSTALL);
        CachePaths.readText(files, CachePaths.INTENT)
            .ifPresent(
                intent -> kernel.events().note("The main system reads the intent: " + intent));
      } else {
        persist(pmsg.take());
      }
    } catch (InputException e) {
      kernel
          .events()
          .note("The main system does not get recovery's logs: %s.".formatted(e.getMessage()));
    }
  }

  /** Does the work of recovery-persist. */
  private void persist(Map<String, byte[]> logs) throws IOException {
    if (logs.isEmpty()) {
      return;
    }
    volumes.mount(LOGS_ON_DATA);
    files.createDirectories(LOGS_ON_DATA, 0770);
    LogRotation.rotate(files, LOGS_ON_DATA + "/last_log");
    for (Map.Entry<String, byte[]> log : logs.entrySet()) {
      files.write(MountTable.child(LOGS_ON_DATA, log.getKey()), log.getValue(), 0640);
    }
    reportInstall(LOGS_ON_DATA + "/last_install");
  }

  private void reportInstall(String path) throws IOException {
    CachePaths.read(files, path)
        .flatMap(LastInstall::parse)
        .ifPresent(
            install ->
                kernel
                    .events()
                    .note(
                        "The main system reads %s: %s %s."
                            .formatted(
                                path,
                                install.path(),
                                install.succeeded() ? "was installed" : "failed")));
  }
}
