package org.recoveryworkbench.engine.internal.system;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.bcb.MiscStore;
import org.recoveryworkbench.engine.internal.cachefiles.BlockMapFile;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;
import org.recoveryworkbench.engine.internal.recovery.session.Volumes;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.Location;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** The main system's helper for misc and for packages on /data; see uncrypt.cpp. */
final class Uncrypt {
  private static final String WIPE_PACKAGE = "--wipe_package=";
  private static final int UNFINISHED = 50;
  private static final int NO_BLOCKS = 110;
  private static final int SMALLEST_BLOCK = 1024;

  private final Kernel kernel;
  private final Volumes volumes;
  private final FileTree files;
  private final MiscStore misc;

  Uncrypt(Kernel kernel, Volumes volumes) throws IOException {
    this.kernel = kernel;
    this.volumes = volumes;
    this.files = kernel.files();
    this.misc = new MiscStore(kernel.machine());
  }

  /** The service {@code setup-bcb}. A wipe package that the arguments name goes into misc. */
  void setUpBcb(List<String> requested) throws IOException {
    List<String> arguments = new ArrayList<>();
    for (String argument : requested) {
      arguments.add(
          argument.startsWith(WIPE_PACKAGE)
              ? storeWipePackage(argument.substring(WIPE_PACKAGE.length()))
              : argument);
    }
    misc.write(misc.blank().requesting(arguments), "The main system asks for recovery (setup-bcb)");
  }

  /** The service {@code clear-bcb}. */
  void clearBcb() throws IOException {
    misc.write(misc.blank(), "The main system clears the block (clear-bcb)");
  }

  /** Writes the block map of a file. A failure is a warning: the phone reboots all the same. */
  void map(String path) throws IOException {
    kernel.events().stage("uncrypt");
    Instant start = kernel.machine().clock().instant();
    writeStatus("uncrypt_error: " + UNFINISHED + "\n");
    String error = "";
    try {
      String draft = CachePaths.BLOCK_MAP + ".tmp";
      files.write(draft, mapOf(path).bytes(), 0600);
      files.rename(draft, CachePaths.BLOCK_MAP);
    } catch (InputException e) {
      kernel.events().warn("uncrypt could not map %s: %s.".formatted(path, e.getMessage()));
      error = "uncrypt_error: " + NO_BLOCKS + "\n";
    }
    writeStatus(
        "uncrypt_time: "
            + Duration.between(start, kernel.machine().clock().instant()).toSeconds()
            + "\n"
            + error);
  }

  private BlockMapFile mapOf(String path) throws IOException {
    Location file = files.mounts().resolve(path, true);
    List<FileSystem.Extent> extents = file.mount().fileSystem().extents(file.inner());
    boolean usual =
        extents.stream()
            .allMatch(
                extent -> (extent.position() | extent.length()) % BlockDevice.BLOCK_SIZE == 0);
    return BlockMapFile.of(
        volumes.volumeFor(path).device(),
        files.read(path).size(),
        usual ? BlockDevice.BLOCK_SIZE : SMALLEST_BLOCK,
        extents);
  }

  private String storeWipePackage(String path) throws IOException {
    volumes.mountForReading(path);
    byte[] zip =
        CachePaths.read(files, path).orElseThrow(() -> new VolumeException(Errno.ENOENT, path));
    misc.writeWipePackage(zip);
    return RecoveryOption.WIPE_PACKAGE_SIZE.with(zip.length);
  }

  private void writeStatus(String text) throws IOException {
    if (SystemTrait.UNCRYPT_STATUS.in(kernel.machine().release())) {
      files.write(CachePaths.UNCRYPT_STATUS, ByteText.encode(text), 0600);
    }
  }
}
