package org.recoveryworkbench.engine.internal.updater.block;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * What a block function works on.
 *
 * @param partition empty for a file that stands in for one
 */
record Image(String path, BlockDevice device, Optional<Partition> partition) {
  private static final int MOUNT_TIME_OFFSET = 0x42C;
  private static final int MOUNT_COUNT_OFFSET = 0x434;
  private static final int SHOWN_RANGES = 8;

  static Image open(UpdaterProcess process, String path) throws IOException {
    return new Image(path, process.storage().open(path), process.kernel().partitionAt(path));
  }

  String name() {
    return partition.map(Partition::name).orElse(path);
  }

  /**
   * Names the stash folder. A logical partition goes by its name, as its device number may vary.
   */
  String key() {
    String identity =
        partition.filter(Partition::logical).map(logical -> logical.name() + "\n").orElse(path);
    return HexFormat.of().formatHex(Digest.SHA_1.of(ByteText.encode(identity)));
  }

  ByteSource read(RangeSet blocks) throws InputException {
    try {
      return blocks.select(device);
    } catch (InputException e) {
      throw new CommandFailure(CommandFailure.Kind.READ, name() + ": " + Failures.describe(e));
    }
  }

  /** Returns how often ext4 was mounted for writing, if that is what the image holds. */
  int mountCount() throws IOException {
    return Short.toUnsignedInt(device.readStruct(MOUNT_COUNT_OFFSET, Short.BYTES).getShort());
  }

  /** Returns the time of the last such mount, as {@code ctime} writes it. */
  String mountTime() throws IOException {
    long seconds =
        Integer.toUnsignedLong(device.readStruct(MOUNT_TIME_OFFSET, Integer.BYTES).getInt());
    return DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss yyyy", Locale.US)
        .format(Instant.ofEpochSecond(seconds).atOffset(ZoneOffset.UTC));
  }

  /** Returns words such as "blocks 1-7, 20 of system". */
  String describe(RangeSet blocks) {
    String listed =
        blocks.ranges().stream()
            .limit(SHOWN_RANGES)
            .map(
                range ->
                    range.blocks() == 1
                        ? "" + range.start()
                        : range.start() + "-" + (range.end() - 1))
            .collect(Collectors.joining(", "));
    return (blocks.blocks() == 1 ? "block " : "blocks ")
        + listed
        + (blocks.rangeCount() > SHOWN_RANGES ? ", ..." : "")
        + " of "
        + name();
  }
}
