package org.recoveryworkbench.engine.internal.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Resources;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import org.recoveryworkbench.ota.internal.signing.DevelopmentKey;
import org.recoveryworkbench.ota.internal.signing.KeyFiles;
import org.recoveryworkbench.ota.internal.signing.TrustedKey;
import org.recoveryworkbench.storage.internal.layer.LayerStore;

/**
 * A device folder: the description, the fstab, keys and images, none of which a run changes, and
 * {@code state/}, which holds all that runs have written.
 */
public final class Device {
  /** What becomes of the writes to a device's partitions. */
  public enum Changes {
    KEEP,
    DISCARD
  }

  /** An operation on the stored layers. */
  private interface StoreChange {
    void apply(LayerStore store) throws IOException;
  }

  private final Path folder;
  private final DeviceDescription description;
  private @Nullable VolumeTable volumes;

  private Device(Path folder, DeviceDescription description) {
    this.folder = folder;
    this.description = description;
  }

  public static boolean isDevice(Path folder) {
    return Files.isRegularFile(folder.resolve(DescriptionFile.NAME));
  }

  /** Reads the description of the device in a folder. This is quick, and leaves nothing open. */
  public static Device open(Path folder) throws IOException {
    if (!isDevice(folder)) {
      throw new InputException(
          "%s is not a device: %s. 'rwb device create' makes one."
              .formatted(
                  folder,
                  Files.exists(folder)
                      ? "it has no " + DescriptionFile.NAME
                      : "there is no such folder"));
    }
    return new Device(folder, DescriptionFile.read(folder.resolve(DescriptionFile.NAME)));
  }

  public Path folder() {
    return folder;
  }

  public String name() {
    return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
  }

  public DeviceDescription description() {
    return description;
  }

  public Release release() {
    return description.release();
  }

  public Path fstabFile() {
    return folder.resolve(description.fstab());
  }

  /** Returns the volume table. It is parsed at the first call, which loads the fstab language. */
  public synchronized VolumeTable volumes() throws IOException {
    VolumeTable table = volumes;
    if (table == null) {
      table = VolumeTable.read(SavedText.readBytes(fstabFile(), VolumeTable.LIMIT_BYTES));
      volumes = table;
    }
    return table;
  }

  /** Returns the key files that recovery trusts, the development key aside. */
  public List<Path> keyFiles() {
    return description.trust().stream()
        .filter(key -> !key.equals(DeviceDescription.DEVELOPMENT_KEY))
        .map(folder::resolve)
        .toList();
  }

  /** Reads every key that recovery trusts. */
  public List<TrustedKey> trustedKeys() throws IOException {
    List<TrustedKey> keys = new ArrayList<>();
    for (Path file : keyFiles()) {
      keys.addAll(KeyFiles.read(file));
    }
    if (description.trust().contains(DeviceDescription.DEVELOPMENT_KEY)) {
      keys.add(DevelopmentKey.forRelease(release()).trustedKey());
    }
    return keys;
  }

  /** Opens the partitions to look at them. This takes no lock, and writes go nowhere. */
  public Disks inspect() throws IOException {
    return new DiskOpener(this, new Resources()).open(Changes.DISCARD, () -> {});
  }

  /** Opens the partitions for a run or an edit, and locks the device until they are released. */
  public Disks begin(Changes changes) throws IOException {
    if (changes == Changes.DISCARD && !isWritable()) {
      return inspect();
    }
    Resources opened = new Resources();
    return new DiskOpener(this, opened).open(changes, opened.add(lock()));
  }

  public List<String> snapshots() throws IOException {
    return new LayerStore(stateFolder()).snapshots();
  }

  public void takeSnapshot(String name) throws IOException {
    change(store -> store.takeSnapshot(name));
  }

  public void restoreSnapshot(String name) throws IOException {
    change(store -> store.restoreSnapshot(name));
  }

  public void deleteSnapshot(String name) throws IOException {
    change(store -> store.deleteSnapshot(name));
  }

  /** Returns every partition to what the description says. Snapshots stay. */
  public void reset() throws IOException {
    change(LayerStore::clear);
  }

  public Path stateFolder() {
    return folder.resolve("state");
  }

  private void change(StoreChange change) throws IOException {
    DeviceLock lock = lock();
    try (lock) {
      change.apply(new LayerStore(stateFolder()));
    }
  }

  private DeviceLock lock() throws IOException {
    if (!isWritable()) {
      throw new InputException(
          folder
              + " is read-only, so nothing can be kept in it. Make it writable, copy it, or discard the run's changes.");
    }
    return DeviceLock.acquire(folder, stateFolder());
  }

  private boolean isWritable() {
    return Files.isWritable(Files.exists(stateFolder()) ? stateFolder() : folder);
  }
}
