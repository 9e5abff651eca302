package org.recoveryworkbench.engine.internal.recovery.session;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.engine.internal.bcb.MiscStore;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;

/** The step that ends a job, so that the next boot is a normal one: finish_recovery. */
public final class Finish {
  private Finish() {}

  /** Takes the step, which may be repeated. */
  public static void run(Session session, Orders orders) throws IOException {
    Optional<String> intent = orders.options().value(RecoveryOption.SEND_INTENT);
    if (intent.isPresent()) {
      store(session, CachePaths.INTENT, intent.get());
    }
    if (!orders.locale().isEmpty()) {
      session.log().info("Saving locale \"" + orders.locale() + "\"");
      store(session, CachePaths.LAST_LOCALE, orders.locale());
    }
    session.archive().save();
    MiscStore misc = session.misc();
    session.attempt("clear the control block", () -> misc.write(misc.blank(), "Recovery finishes"));
    session.inCache(
        "delete the command file",
        () -> {
          if (session.files().linkStatus(CachePaths.COMMAND).isPresent()) {
            session.files().delete(CachePaths.COMMAND);
          }
          session.volumes().unmount(CachePaths.CACHE);
        });
  }

  private static void store(Session session, String path, String text) throws IOException {
    session.inCache(
        "write " + path, () -> session.writeCacheFile(path, ByteText.encode(text), 0666));
  }
}
