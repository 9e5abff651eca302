package org.recoveryworkbench.engine.internal.recovery.wipe;

import java.io.IOException;
import java.util.List;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Status;

/** MediaTek's {@code special_factory_reset}: a data wipe that spares the installed apps. */
public final class AppKeepingReset {
  private static final String APPS = "app";

  private AppKeepingReset() {}

  public static Status run(Session session) throws IOException {
    session.storeArguments(
        List.of(RecoveryOption.WIPE_DATA.toString()),
        "prepares the reset that the package asked for");
    session.display().print("-- Wiping data (at package request)...");
    session
        .events()
        .assume(
            "MediaTek's reset is taken to delete all of /data but /data/app, and to format /cache.");
    Wiper wiper = new Wiper(session);
    wiper.begin("data", false);
    wiper.step(
        () -> {
          session.volumes().mount(Wiper.DATA);
          for (String name : session.files().list(Wiper.DATA)) {
            if (!name.equals(APPS) && !name.equals("lost+found")) {
              session.files().deleteTree(Wiper.DATA + "/" + name);
            }
          }
          session.volumes().unmount(Wiper.DATA);
        });
    wiper.erase(CachePaths.CACHE);
    return wiper.end("Data", false);
  }
}
