package org.recoveryworkbench.engine.internal.recovery.wipe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.recovery.session.Display;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Status;
import org.recoveryworkbench.engine.internal.run.Failure;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** {@code --set_encrypted_filesystems}; see encryptedfs_provisioning.c, Android 2.3. */
public final class EncryptedFileSystem {
  private static final List<String> SECRETS =
      List.of(
          "/data/fs_key.dat",
          "/data/hash_salt.dat",
          "/data/system/password.key",
          "/data/system/entropy.dat");
  private static final String ENABLED = "/data/property/persist.security.secfs.enabled";

  private final Session session;
  private final Display display;

  public EncryptedFileSystem(Session session) {
    this.session = session;
    this.display = session.display();
  }

  public Status set(String mode) throws IOException {
    if (!List.of("on", "off").contains(mode)) {
      display.print("Error: invalid Encrypted FS setting.");
      session
          .jobs()
          .jobEnded(
              Optional.of(
                  Failure.of(
                      "--set_encrypted_filesystem takes on or off, not '%s'.".formatted(mode))));
      return Status.ERROR;
    }
    display.print(mode.equals("on") ? "Enabling Encrypted FS." : "Disabling Encrypted FS.");
    Map<String, byte[]> files = mode.equals("on") ? readSecrets() : Map.of();
    Wiper wiper = new Wiper(session);
    wiper.begin("data", false);
    if (wiper.erase(Wiper.DATA) && wiper.erase(CachePaths.CACHE) && !files.isEmpty()) {
      wiper.step(() -> restore(files));
    }
    Status status = wiper.end("Data", false);
    if (status == Status.SUCCESS) {
      display.print("Successfully updated Encrypted FS.");
    }
    return status;
  }

  /**
   * Returns the files for the new /data; none if a secret is missing, which turns encryption off.
   */
  private Map<String, byte[]> readSecrets() throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try {
      session.volumes().mountForReading(Wiper.DATA);
      for (String path : SECRETS) {
        files.put(
            path,
            CachePaths.read(session.files(), path)
                .orElseThrow(() -> new VolumeException(Errno.ENOENT, path)));
      }
    } catch (InputException e) {
      display.print("Encrypted FS change aborted, resetting to disabled state.");
      session
          .events()
          .warn(
              "Encryption stays off, because a secret cannot be read: %s."
                  .formatted(e.getMessage()));
      return Map.of();
    }
    files.put(ENABLED, "1".getBytes(UTF_8));
    return files;
  }

  private void restore(Map<String, byte[]> files) throws IOException {
    session.volumes().mount(Wiper.DATA);
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      session.files().createDirectories(MountTable.parent(file.getKey()), 0755);
      session.files().write(file.getKey(), file.getValue(), 0600);
    }
    session.volumes().unmount(Wiper.DATA);
  }
}
