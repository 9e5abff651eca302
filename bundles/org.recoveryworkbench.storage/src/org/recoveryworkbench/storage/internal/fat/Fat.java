package org.recoveryworkbench.storage.internal.fat;

import java.io.IOException;
import java.time.Clock;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Driver;
import org.recoveryworkbench.storage.internal.vfs.Refusal;

/** The way in to FAT12, FAT16 and FAT32. */
public final class Fat {
  public static final String TYPE = "vfat";

  private Fat() {}

  public static boolean isFat(ByteSource source) throws IOException {
    return BootSector.find(source).isPresent();
  }

  public static Driver open(BlockDevice device, Clock clock) throws IOException {
    BootSector boot =
        BootSector.find(device)
            .orElseThrow(() -> new Refusal(Errno.EINVAL, "there is no FAT boot sector"));
    boot.validate(device.size());
    return new FatDriver(device, boot, clock);
  }

  /** Makes an empty volume in the first {@code size} bytes of a device. */
  public static void format(BlockDevice device, long size, Clock clock) throws IOException {
    FatFormatter.format(device, size, clock);
  }
}
