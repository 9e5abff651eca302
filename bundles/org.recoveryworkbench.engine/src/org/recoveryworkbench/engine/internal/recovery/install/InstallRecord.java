package org.recoveryworkbench.engine.internal.recovery.install;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;

/** Gathers the text of {@code last_install} during one install. */
final class InstallRecord {
  private static final int MOST_LINES = 1000;

  private final Session session;
  private final String path;
  private final int retryCount;
  private final Duration start;
  private final List<String> details = new ArrayList<>();

  InstallRecord(Session session, String path, int retryCount) {
    this.session = session;
    this.path = path;
    this.retryCount = retryCount;
    this.start = session.log().uptime();
  }

  /** Returns the short form for an install that never began. */
  static String ofSkipped(String path, int code) {
    return path + "\n0\nerror: " + code;
  }

  void add(String line) {
    if (details.size() < MOST_LINES) {
      details.add(line);
    }
  }

  void addBuilds(PackageMetadata metadata) {
    addBuild("source_build", metadata.get("pre-build-incremental"));
    addBuild("target_build", metadata.get("post-build-incremental"));
  }

  String text(boolean succeeded) throws IOException {
    String head = path + "\n" + (succeeded ? 1 : 0) + "\n";
    if (!session.has(RecoveryTrait.INSTALL_DETAILS)) {
      return head;
    }
    List<String> lines = new ArrayList<>(details);
    if (session.has(RecoveryTrait.UNCRYPT_STATUS)) {
      session
          .readCacheFile(CachePaths.UNCRYPT_STATUS)
          .map(ByteText::decode)
          .filter(status -> status.startsWith("uncrypt_"))
          .map(String::strip)
          .ifPresent(lines::add);
    }
    int temperature = session.settings().sensors().milliCelsius();
    if (session.has(RecoveryTrait.TEMPERATURES) && temperature > 0) {
      Stream.of("start", "end", "max")
          .forEach(moment -> lines.add("temperature_" + moment + ": " + temperature));
    }
    return head
        + "time_total: "
        + session.log().uptime().minus(start).toSeconds()
        + "\nretry: "
        + retryCount
        + "\n"
        + String.join("\n", lines)
        + (session.has(RecoveryTrait.LAST_INSTALL_ENDS_LINE) ? "\n" : "");
  }

  private void addBuild(String key, Optional<String> build) {
    build
        .filter(text -> !session.has(RecoveryTrait.NUMERIC_BUILDS_ONLY) || text.matches("\\d{1,9}"))
        .ifPresent(text -> add(key + ": " + text));
  }
}
