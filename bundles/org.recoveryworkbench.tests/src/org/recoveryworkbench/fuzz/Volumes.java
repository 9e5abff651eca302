package org.recoveryworkbench.fuzz;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.Images;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** Fills a volume for a seed, and uses a damaged one as a script would. */
final class Volumes {
  static final int SIZE = 512 * 1024;

  private static final int MOST_VISITS = 100;
  private static final int MOST_BYTES = 20_000;

  /** One use of a volume. */
  private interface Step {
    void run() throws IOException;
  }

  private final FileSystem volume;
  private int visits;

  private Volumes(FileSystem volume) {
    this.volume = volume;
  }

  static byte[] seed(String type) throws IOException {
    byte[] image = new byte[SIZE];
    Images.format(new MemoryDevice(image), type);
    return seed(image);
  }

  /** Adds a directory of several blocks, a scattered file, links and attributes to an image. */
  static byte[] seed(byte[] image) throws IOException {
    FileSystem volume = FileSystems.open(new MemoryDevice(image), Images.CLOCK);
    volume.createDirectory("/app", 0755);
    volume.createDirectory("/app/lib", 0755);
    for (int i = 0; i < 8; i++) {
      volume.createFile("/app/" + "name".repeat(40) + i, 0644);
    }
    volume.createFile("/data", 0644);
    for (int i = 0; i < 6; i++) {
      volume.write("/data", i * 9000, ByteBuffer.wrap(new byte[] {1}));
    }
    if (!volume.type().equals("vfat")) {
      volume.createLink("/near", "data");
      volume.createLink("/far", "../".repeat(30));
      volume.setAttribute("/data", "security.selinux", new byte[20]);
      volume.setAttribute("/app", "user.large", new byte[200]);
    }
    return CompactImages.pack(image);
  }

  /** A refusal ends only the step that it belongs to, since scripts carry on after one. */
  static void use(byte[] image) throws IOException {
    BlockDevice device = new MemoryDevice(image);
    new Volumes(FileSystems.open(device, Images.CLOCK)).readAndChange();
    attempt(() -> FileSystems.recordMount(device, Images.CLOCK));
    attempt(() -> FileSystems.grow(device, device.size(), Images.CLOCK));
  }

  private void readAndChange() throws IOException {
    attempt(volume::usage);
    attempt(() -> volume.createDirectory("/new", 0755));
    attempt(() -> volume.createLink("/new/link", "x".repeat(100)));
    attempt(() -> volume.rename("/app/lib", "/new/lib"));
    attempt(() -> visit("/"));
  }

  private void visit(String path) throws IOException {
    Optional<FileStatus> status = volume.status(path);
    if (status.isEmpty() || ++visits > MOST_VISITS) {
      return;
    }
    attempt(() -> volume.attributes(path));
    attempt(() -> volume.setAttribute(path, "security.selinux", new byte[40]));
    if (status.get().isDirectory()) {
      String prefix = path.equals("/") ? path : path + "/";
      attempt(() -> Images.put(volume, prefix + "added".repeat(50), new byte[5000]));
      for (String name : volume.list(path)) {
        attempt(() -> visit(prefix + name));
      }
    } else if (status.get().isLink()) {
      attempt(() -> volume.readLink(path));
    } else {
      attempt(() -> volume.content(path).stream().readNBytes(MOST_BYTES));
      attempt(() -> volume.extents(path));
      attempt(() -> volume.write(path, 5000, ByteBuffer.allocate(3000)));
      attempt(() -> volume.truncate(path, 100));
    }
    volume.delete(path);
  }

  private static void attempt(Step step) throws IOException {
    try {
      step.run();
    } catch (VolumeException refusal) {
      assertFalse(refusal.getMessage().isBlank());
    }
  }
}
