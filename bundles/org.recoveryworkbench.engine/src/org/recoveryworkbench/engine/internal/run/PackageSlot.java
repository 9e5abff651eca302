package org.recoveryworkbench.engine.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.KeyValueFile;
import org.recoveryworkbench.core.internal.Resources;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.event.Events;
import org.recoveryworkbench.engine.internal.machine.Medium;
import org.recoveryworkbench.ota.internal.block.HeadStart;
import org.recoveryworkbench.ota.internal.pack.Packer;
import org.recoveryworkbench.ota.internal.signing.DevelopmentKey;
import org.recoveryworkbench.ota.internal.signing.SigningKey;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.HostFile;

/**
 * The removable storage through which a device reads a package of the host. A run that keeps its
 * changes records what is in the slot, so that a later boot can finish an interrupted install.
 */
public final class PackageSlot implements Closeable {
  private static final int FORMAT = 1;
  private static final String RECORD = "medium.conf";

  private final Resources opened = new Resources();
  private final Device device;
  private final boolean recorded;
  private Optional<Path> zip = Optional.empty();
  private Optional<Medium> medium = Optional.empty();
  private boolean needsVerification;

  private PackageSlot(Device device, RunSettings settings) {
    this.device = device;
    this.recorded = settings.changes() == Device.Changes.KEEP;
    this.needsVerification = settings.verifiesSignatures();
  }

  /**
   * Puts in the package of an install; for another action, finds what was left in the slot.
   *
   * @param checkRunning throws to cancel the packing of a folder
   */
  public static PackageSlot open(
      Device device, Action action, RunSettings settings, Events events, Runnable checkRunning)
      throws IOException {
    PackageSlot slot = new PackageSlot(device, settings);
    try {
      if (action instanceof Action.Install install) {
        slot.insert(install, events, checkRunning);
      } else {
        slot.reload(action.equals(new Action.Boot(List.of())));
      }
      return slot;
    } catch (IOException | RuntimeException e) {
      slot.close();
      throw e;
    }
  }

  public Optional<Medium> medium() {
    return medium;
  }

  boolean needsVerification() {
    return needsVerification;
  }

  /** Ends a waiver of the signature check, which holds only until its install is over. */
  void settle() throws IOException {
    if (!needsVerification) {
      record(true);
    }
  }

  @Override
  public void close() throws IOException {
    opened.close();
  }

  private void insert(Action.Install install, Events events, Runnable checkRunning)
      throws IOException {
    Path source = install.source();
    Path file = source;
    String name =
        String.valueOf(source.toAbsolutePath().normalize().getFileName())
            .replaceAll("[^A-Za-z0-9._-]", "_");
    if (Files.isDirectory(source)) {
      file = pack(install, events, checkRunning);
      name += ".zip";
      needsVerification = false;
    }
    load(file, Medium.MOUNT_POINT + "/" + name);
    record(needsVerification);
  }

  private Path pack(Action.Install install, Events events, Runnable checkRunning)
      throws IOException {
    Path file =
        recorded
            ? device.stateFolder().resolve("package.zip")
            : Files.createTempFile("rwb-", ".zip");
    if (!recorded) {
      file.toFile().deleteOnExit();
      opened.add(() -> Files.deleteIfExists(file));
    }
    events.stage("Pack");
    SigningKey key = DevelopmentKey.forRelease(device.release()).signingKey();
    Packer packer = new Packer(key, events::note, (done, total) -> checkRunning.run());
    // Only a package that is placed on a partition needs its real size.
    (install.placement() == Action.Placement.HOST ? packer.withoutDeflate() : packer)
        .pack(install.source(), file);
    events.note(
        "The package is a folder, so it was packed for this run and has no signature to check.");
    return file;
  }

  private void reload(boolean resumes) throws IOException {
    Path record = device.stateFolder().resolve(RECORD);
    if (!Files.exists(record)) {
      return;
    }
    Map<String, String> values = new HashMap<>();
    KeyValueFile.read(record, FORMAT).forEach(entry -> values.put(entry.key(), entry.value()));
    needsVerification &= !(resumes && "false".equals(values.get("verify")));
    Path file = device.stateFolder().resolve(values.getOrDefault("file", ""));
    // A package that has gone from the host is a card that was pulled: recovery will say so.
    if (Files.isRegularFile(file)) {
      load(file, values.getOrDefault("path", ""));
    }
  }

  private void load(Path file, String path) throws IOException {
    zip = Optional.of(file);
    ByteSource content = opened.add(HostFile.openForReading(file));
    medium = Optional.of(new Medium(path, content, opened.add(new HeadStart(path, content))));
  }

  private void record(boolean verify) throws IOException {
    if (!recorded) {
      return;
    }
    StringBuilder text = new StringBuilder(KeyValueFile.formatLine(FORMAT));
    if (zip.isPresent()) {
      boolean inside = zip.get().startsWith(device.stateFolder());
      text.append(
          KeyValueFile.line("file", inside ? zip.get().getFileName() : zip.get().toAbsolutePath()));
      text.append(KeyValueFile.line("path", medium.orElseThrow().path()));
    }
    KeyValueFile.write(
        device.stateFolder().resolve(RECORD), text.append(KeyValueFile.line("verify", verify)));
  }
}
