package org.recoveryworkbench.engine.internal.recovery.install;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.bcb.BootCommand;
import org.recoveryworkbench.engine.internal.bcb.FirmwareHeader;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;
import org.recoveryworkbench.engine.internal.recovery.session.Ending;
import org.recoveryworkbench.engine.internal.recovery.session.Orders;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Volumes;
import org.recoveryworkbench.engine.internal.recovery.wipe.Wiper;
import org.recoveryworkbench.engine.internal.run.Failure;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Passes a radio or hboot image on to the bootloader; see firmware.c, Android 2.1. */
record FirmwareHandover(Session session, String type, byte[] image) {
  private static final String IN_PACKAGE = "PACKAGE:";

  /** Recovery holds the image in memory. */
  private static final int LARGEST_IMAGE = 64 << 20;

  /** Reads the image that the arguments of the pipe's {@code firmware} commands name. */
  static FirmwareHandover load(Session session, ZipPackage zip, List<String> requests)
      throws IOException {
    if (requests.size() > 1) {
      throw new InputException("Multiple firmware images");
    }
    String[] words = requests.get(0).split(" ");
    if (words.length != 2 || !List.of("radio", "hboot").contains(words[0])) {
      throw new InputException(
          "'firmware %s' does not name radio or hboot, and a file".formatted(requests.get(0)));
    }
    if (words[1].startsWith(IN_PACKAGE)) {
      return new FirmwareHandover(
          session,
          words[0],
          zip.read(zip.require(words[1].substring(IN_PACKAGE.length())), LARGEST_IMAGE));
    }
    ByteSource file = session.files().read(words[1]);
    if (file.size() > LARGEST_IMAGE) {
      throw new InputException(
          "%s is larger than %s, the limit for firmware"
              .formatted(words[1], Sizes.describe(LARGEST_IMAGE)));
    }
    return new FirmwareHandover(session, words[0], file.readBytes(0, (int) file.size()));
  }

  /** Puts the image in place of /cache and reboots. It returns only if that fails. */
  void start(Orders orders) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(RecoveryOption.WIPE_CACHE.toString()));
    orders
        .options()
        .value(RecoveryOption.SEND_INTENT)
        .map(RecoveryOption.SEND_INTENT::with)
        .ifPresent(arguments::add);
    session.storeArguments(arguments, "makes sure that /cache will be formatted");
    session.display().print("Writing " + type + " image...");
    try {
      overwriteCache();
      BootCommand command =
          type.equals("radio") ? BootCommand.UPDATE_RADIO : BootCommand.UPDATE_HBOOT;
      session
          .misc()
          .write(session.misc().read().with(command), "Recovery asks for the firmware update");
    } catch (InputException e) {
      session.display().error("Can't write " + type + " image");
      session
          .jobs()
          .fail(
              Failure.of(
                  "The %s image could not be left in /cache for the bootloader: %s."
                      .formatted(type, e.getMessage())));
      new Wiper(session).erase(CachePaths.CACHE);
      return;
    }
    throw new Ending.Abrupt(Ending.Next.REBOOT, "Recovery hands firmware to the bootloader");
  }

  private void overwriteCache() throws IOException {
    Volumes volumes = session.volumes();
    volumes.unmount(CachePaths.CACHE);
    BlockDevice cache =
        session.kernel().open(volumes.partitionOf(volumes.volumeFor(CachePaths.CACHE)));
    // The header comes last, so that the bootloader never flashes half an image.
    cache.zero(0, FirmwareHeader.SIZE);
    cache.write(FirmwareHeader.ERASE_BLOCK, image);
    cache.write(0, new FirmwareHeader(FirmwareHeader.ERASE_BLOCK, image.length).bytes());
  }
}
