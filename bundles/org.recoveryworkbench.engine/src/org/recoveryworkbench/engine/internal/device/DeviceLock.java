package org.recoveryworkbench.engine.internal.device;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.recoveryworkbench.core.internal.InputException;

/** Keeps two runs off one device, in this process or another. The host frees it if we die. */
final class DeviceLock implements Closeable {
  /**
   * POSIX drops a process's lock when it closes any handle of the file, so a second attempt in the
   * same process must be refused before it opens one.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path device;
  private final FileChannel channel;

  private DeviceLock(Path device, FileChannel channel) {
    this.device = device;
    this.channel = channel;
  }

  static DeviceLock acquire(Path folder, Path state) throws IOException {
    Path device = folder.toRealPath();
    if (!HELD.add(device)) {
      throw busy(folder);
    }
    try {
      return new DeviceLock(device, lock(folder, state));
    } catch (IOException | RuntimeException e) {
      HELD.remove(device);
      throw e;
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (channel.isOpen()) {
      channel.close();
      HELD.remove(device);
    }
  }

  private static FileChannel lock(Path folder, Path state) throws IOException {
    Path file = Files.createDirectories(state).resolve("lock");
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      throw busy(folder);
    }
    return channel;
  }

  private static InputException busy(Path folder) {
    return new InputException(
        folder + " is in use by another run. Wait for it to end, or stop it.");
  }
}
