package org.recoveryworkbench.engine;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.recoveryworkbench.engine.internal.run.Run;
import org.recoveryworkbench.engine.internal.run.RunResult;
import org.recoveryworkbench.engine.internal.vfs.DeviceFiles;
import org.recoveryworkbench.engine.internal.vfs.FileTree;

/**
 * An install that has ended, and the device as it left it. The wording of messages may improve from
 * one release to the next.
 */
public final class Installation implements Closeable {
  private final Run run;
  private final RunResult result;

  Installation(Run run, RunResult result) {
    this.run = run;
    this.result = result;
  }

  public boolean succeeded() {
    return result.succeeded();
  }

  /** Returns the lines that recovery's screen showed. */
  public List<String> printed() {
    return List.copyOf(result.printed());
  }

  /** Returns what went wrong without stopping the script, such as a mount that failed. */
  public List<String> warnings() {
    return result.warningLines();
  }

  /** Returns what could not be simulated and was taken to succeed. */
  public List<String> assumptions() {
    return result.assumptionLines();
  }

  /** Tells whether a path, such as {@code /system/build.prop}, is on the device's volumes. */
  public boolean exists(String path) throws IOException {
    return withFiles(files -> files.linkStatus(path).isPresent());
  }

  public byte[] readFile(String path) throws IOException {
    return withFiles(files -> files.read(path).stream().readAllBytes());
  }

  /** Returns the bytes of a partition. They can be read until this is closed. */
  public InputStream openPartition(String name) throws IOException {
    return run.inspect(disks -> disks.named(name).device().stream());
  }

  /** Drops the snapshot. */
  @Override
  public void close() throws IOException {
    run.close();
  }

  /** Says how the install ended and, if it failed, why. */
  @Override
  public String toString() {
    return result.verdict();
  }

  private interface Query<T> {
    T ask(FileTree files) throws IOException;
  }

  private <T> T withFiles(Query<T> query) throws IOException {
    return run.inspect(
        disks -> {
          try (DeviceFiles files = new DeviceFiles(disks, run.settings().clock())) {
            return query.ask(files.tree());
          }
        });
  }
}
