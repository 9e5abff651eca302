package org.recoveryworkbench.engine.internal.recovery.install;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;
import org.recoveryworkbench.engine.internal.recovery.session.Ending;
import org.recoveryworkbench.engine.internal.recovery.session.Orders;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Status;
import org.recoveryworkbench.engine.internal.run.Failure;

/** The job of {@code --update_package}: its gates, the install, and further attempts. */
public final class UpdateJob {
  private static final String CACHE_PREFIX = "CACHE:";
  private static final int MOST_RETRIES = 4;

  private final Session session;
  private final Orders orders;
  private final Installer installer;
  private final int retryCount;

  public UpdateJob(Session session, Orders orders, Installer installer) {
    this.session = session;
    this.orders = orders;
    this.installer = installer;
    this.retryCount = Math.max(0, orders.options().number(RecoveryOption.RETRY_COUNT));
  }

  public Status run() throws IOException {
    String path = path();
    try {
      if (retryCount == 0 || !session.has(RecoveryTrait.GATES_ONLY_FIRST_ATTEMPT)) {
        InstallGates.check(session);
      }
    } catch (Refusal refusal) {
      return skip(path, refusal);
    }
    if (retryCount == 0 && session.has(RecoveryTrait.PRESETS_RETRY_COUNT)) {
      storeRetryCount("marks the install as begun");
    }
    Status status = installer.install(path, retryCount);
    if (status == Status.SUCCESS) {
      return status;
    }
    session.display().print("Installation aborted.");
    if (status == Status.RETRY && retryCount < MOST_RETRIES) {
      session.archive().save();
      storeRetryCount("prepares another attempt");
      session
          .display()
          .print(
              "Retry attempt "
                  + (retryCount + (session.has(RecoveryTrait.PRESETS_RETRY_COUNT) ? 1 : 0)));
      throw new Ending.Abrupt(Ending.Next.REBOOT_TO_RECOVERY, "The updater asks for a retry");
    }
    if (session.isDebugBuild()) {
      session.display().showText(true);
    }
    return status;
  }

  private String path() {
    String given = orders.options().value(RecoveryOption.UPDATE_PACKAGE).orElseThrow();
    if (!given.startsWith(CACHE_PREFIX) || !session.has(RecoveryTrait.CACHE_PREFIX)) {
      return given;
    }
    String path = CachePaths.CACHE + "/" + given.substring(CACHE_PREFIX.length());
    session.log().add("(replacing path \"%s\" with \"%s\")".formatted(given, path));
    return path;
  }

  private Status skip(String path, Refusal refusal) {
    Failure failure = refusal.failure(session.release());
    session.display().print(refusal.shown());
    session.archive().markFlashModified();
    session.archive().setLastInstall(InstallRecord.ofSkipped(path, failure.code().orElseThrow()));
    session.jobs().installEnded(Optional.of(failure));
    return Status.SKIPPED;
  }

  private void storeRetryCount(String why) throws IOException {
    List<String> arguments = new ArrayList<>(orders.words());
    arguments.removeIf(word -> word.startsWith(RecoveryOption.RETRY_COUNT.toString()));
    if (session.has(RecoveryTrait.RETRY_KEEPS_PROGRAM_PATH)) {
      arguments.add(0, session.programPath());
    }
    arguments.add(RecoveryOption.RETRY_COUNT.with(retryCount + 1));
    session.storeArguments(arguments, why);
  }
}
