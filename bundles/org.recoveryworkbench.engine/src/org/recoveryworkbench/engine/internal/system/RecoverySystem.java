package org.recoveryworkbench.engine.internal.system;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.boot.BootSettings;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.cachefiles.CommandFile;
import org.recoveryworkbench.engine.internal.device.DeviceDescription;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.machine.Medium;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;
import org.recoveryworkbench.engine.internal.recovery.session.Volumes;
import org.recoveryworkbench.engine.internal.run.Action;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/**
 * How the main system asks for recovery, as android.os.RecoverySystem does. A request that cannot
 * be made is an {@link InputException}.
 */
public final class RecoverySystem {
  private static final String DOWNLOADS = "/data/ota_package";

  private final Kernel kernel;
  private final Release release;
  private final Volumes volumes;
  private final FileTree files;
  private final Uncrypt uncrypt;
  private final BootSettings.Request request;

  public RecoverySystem(Kernel kernel) throws IOException {
    this.kernel = kernel;
    this.release = kernel.machine().release();
    this.volumes = new Volumes(kernel);
    this.files = kernel.files();
    this.uncrypt = new Uncrypt(kernel, volumes);
    this.request = kernel.machine().settings().boot().request();
  }

  public void installPackage(Medium medium, Action.Placement placement) throws IOException {
    String path = place(medium, placement);
    forgetLastRequest();
    if (placement != Action.Placement.DATA || !SystemTrait.UNCRYPT.in(release)) {
      submit(installArguments(path, path));
      return;
    }
    mountCache();
    deleteIfPresent(CachePaths.BLOCK_MAP);
    List<String> mapped = installArguments("@" + CachePaths.BLOCK_MAP, path);
    if (SystemTrait.UNCRYPT_EDITS_COMMAND.in(release)) {
      submit(installArguments(path, path));
      uncrypt.map(path);
      submit(mapped);
      uncrypt.clearBcb();
    } else {
      files.write(CachePaths.UNCRYPT_FILE, ByteText.encode(path + "\n"), 0666);
      submit(mapped);
      uncrypt.map(path);
    }
  }

  public void wipeUserData() throws IOException {
    forgetLastRequest();
    submit(completed(List.of(RecoveryOption.WIPE_DATA.toString())));
  }

  /** Asks for recovery with exactly these arguments. */
  public void submit(List<String> arguments) throws IOException {
    if (usesBcb()) {
      uncrypt.setUpBcb(arguments);
    } else {
      mountCache();
      files.write(CachePaths.COMMAND, CommandFile.bytesOf(arguments), 0600);
    }
  }

  /** Withdraws a request that recovery has not seen yet. */
  public void cancel() throws IOException {
    if (usesBcb()) {
      uncrypt.clearBcb();
    } else {
      mountCache();
      deleteIfPresent(CachePaths.COMMAND);
    }
  }

  /** Where no bootloader reads the control block, the main system is patched to use the file. */
  private boolean usesBcb() {
    return SystemTrait.REQUESTS_BY_BCB.in(release)
        && kernel.machine().device().description().bootSwitch() == DeviceDescription.BootSwitch.BCB;
  }

  /** Stands for the download, and returns where the package then lies. */
  private String place(Medium medium, Action.Placement placement) throws IOException {
    if (placement == Action.Placement.HOST) {
      return medium.path();
    }
    String folder = placement == Action.Placement.DATA ? DOWNLOADS : CachePaths.CACHE;
    String path = folder + medium.path().substring(Medium.MOUNT_POINT.length());
    volumes.mount(path);
    files.createDirectories(folder, 0770);
    deleteIfPresent(path);
    long free = files.usage(folder).freeBytes();
    try {
      if (medium.content().size() > free) {
        throw new VolumeException(Errno.ENOSPC, path);
      }
      files.write(path, medium.content().stream(), 0644);
    } catch (VolumeException e) {
      if (e.errno() != Errno.ENOSPC) {
        throw e;
      }
      deleteIfPresent(path);
      throw new InputException(
          "the package of %s does not fit in %s, which has %s free"
              .formatted(Sizes.describe(medium.content().size()), folder, Sizes.describe(free)),
          e);
    }
    return path;
  }

  private List<String> installArguments(String argument, String path) {
    List<String> arguments = new ArrayList<>(List.of(RecoveryOption.UPDATE_PACKAGE.with(argument)));
    if (request.security() || (path.endsWith("_s.zip") && RecoveryOption.SECURITY.in(release))) {
      arguments.add(RecoveryOption.SECURITY.toString());
    }
    return completed(arguments);
  }

  private List<String> completed(List<String> job) {
    List<String> arguments = new ArrayList<>(job);
    if (!request.reason().isEmpty()) {
      arguments.add(RecoveryOption.REASON.with(request.reason()));
    }
    if (!request.locale().isEmpty() || RecoveryOption.LOCALE.in(release)) {
      arguments.add(1, RecoveryOption.LOCALE.with(locale()));
    }
    arguments.addAll(request.arguments());
    return arguments;
  }

  private String locale() {
    return Stream.of(
            request.locale(),
            kernel.property("persist.sys.locale"),
            kernel.property("ro.product.locale"))
        .filter(tag -> !tag.isEmpty())
        .findFirst()
        .orElse(SystemTrait.LANGUAGE_TAGS.in(release) ? "en-US" : "en_US");
  }

  private void forgetLastRequest() throws IOException {
    try {
      volumes.mountForReading(CachePaths.CACHE);
    } catch (InputException noCache) {
      return;
    }
    for (String path : List.of(CachePaths.LOG, CachePaths.UNCRYPT_FILE)) {
      if (files.exists(path)) {
        volumes.allowWrites(path);
        files.delete(path);
      }
    }
  }

  private void mountCache() throws IOException {
    if (!volumes.has(CachePaths.CACHE)) {
      throw new InputException("it needs a /cache volume for that, and the fstab has none");
    }
    volumes.mount(CachePaths.CACHE);
    volumes.allowWrites(CachePaths.CACHE);
    files.createDirectories(CachePaths.FOLDER, 0770);
  }

  private void deleteIfPresent(String path) throws IOException {
    if (files.linkStatus(path).isPresent()) {
      files.delete(path);
    }
  }
}
