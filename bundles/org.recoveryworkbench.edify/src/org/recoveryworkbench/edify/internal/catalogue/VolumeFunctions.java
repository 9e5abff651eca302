package org.recoveryworkbench.edify.internal.catalogue;

import static org.recoveryworkbench.core.internal.Release.V10;
import static org.recoveryworkbench.core.internal.Release.V11;
import static org.recoveryworkbench.core.internal.Release.V2_1;
import static org.recoveryworkbench.core.internal.Release.V2_3;
import static org.recoveryworkbench.core.internal.Release.V4_1;
import static org.recoveryworkbench.core.internal.Release.V4_4;
import static org.recoveryworkbench.core.internal.Release.V5_0;
import static org.recoveryworkbench.core.internal.Release.V5_1;
import static org.recoveryworkbench.core.internal.Release.V7_1;
import static org.recoveryworkbench.core.internal.Releases.ALL;
import static org.recoveryworkbench.core.internal.Releases.between;
import static org.recoveryworkbench.core.internal.Releases.only;
import static org.recoveryworkbench.core.internal.Releases.since;
import static org.recoveryworkbench.core.internal.Releases.upTo;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait.CHANGES_DEVICE;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait.FAILS_SOFTLY;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait.IGNORES_SURPLUS;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.function;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.ARGUMENT;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.DEVICE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.FILE_OR_DATA;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.FS_TYPE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.LOCATION;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.LOGICAL_PARTITION;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.MOUNT_POINT;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.NAME;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.OPTIONS;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.OP_LIST;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.PARTITION;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.PARTITION_TYPE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.SIZE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.TYPE;

import java.util.List;

/** Declares the functions that work on whole partitions. */
final class VolumeFunctions {
  private static final String SOFT = "Returns \"\".";

  static final List<FunctionSpec> VOLUMES =
      List.of(
          function(
                  "mount",
                  Form.of(only(V2_1), TYPE, LOCATION, MOUNT_POINT),
                  Form.of(between(V2_3, V4_4), FS_TYPE, PARTITION_TYPE, LOCATION, MOUNT_POINT),
                  Form.of(since(V5_0), FS_TYPE, PARTITION_TYPE, LOCATION, MOUNT_POINT)
                      .optionally(OPTIONS))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Mounts a volume and returns the mount point. The location is a partition's name if the type is \"MTD\", else a block device. From 8.0 there is no MTD.",
                  "Prints a line and returns \"\", also if the volume is mounted already. An empty argument aborts."),
          function("is_mounted", Form.of(ALL, MOUNT_POINT))
              .does(
                  "Returns the mount point if a volume is mounted there, else \"\".",
                  "An empty argument aborts."),
          function("unmount", Form.of(ALL, MOUNT_POINT))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Unmounts a volume and returns the mount point.",
                  "If nothing is mounted there it returns \"\" up to 7.1, and aborts from 8.0."),
          function(
                  "format",
                  Form.of(only(V2_1), TYPE, LOCATION),
                  Form.of(only(V2_3), FS_TYPE, PARTITION_TYPE, LOCATION).optionally(SIZE),
                  Form.of(since(V4_1), FS_TYPE, PARTITION_TYPE, LOCATION, SIZE, MOUNT_POINT))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Makes an empty ext4 or (from 5.0) f2fs file system, or erases an MTD partition, and returns the location. Size 0 takes the whole partition; a negative size leaves that many bytes free at its end. The size came with 4.0. ClockworkMod's also makes ext2 and ext3, and some makers' ubifs or erofs.",
                  "Returns \"\". An empty argument or another file system aborts."),
          function("write_raw_image", Form.of(upTo(V7_1), FILE_OR_DATA, PARTITION))
              .with(CHANGES_DEVICE, FAILS_SOFTLY, IGNORES_SURPLUS)
              .does(
                  "Writes an image to the MTD partition of that name, erases the rest of it, and returns the name. ClockworkMod's also writes eMMC.",
                  "Returns \"\". An empty argument aborts."),
          function("wipe_block_device", Form.of(since(V5_0), DEVICE, SIZE))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Discards the first bytes of a block device and returns \"t\". Up to 7.1 the result is inverted.",
                  SOFT),
          function("tune2fs", Form.of(since(V5_1), ARGUMENT).repeating(ARGUMENT))
              .with(CHANGES_DEVICE)
              .does(
                  "Runs the updater's own tune2fs with these arguments and returns \"t\".",
                  "Aborts."));

  static final List<FunctionSpec> LOGICAL =
      List.of(
          function("update_dynamic_partitions", Form.of(since(V10), OP_LIST))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Adds, removes, moves and resizes the logical partitions and groups of super, all or none, and returns \"t\".",
                  "Returns \"\"; only the log says why."),
          function("map_partition", Form.of(since(V10), LOGICAL_PARTITION))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does("Makes a block device for a logical partition and returns its path.", SOFT),
          function("unmap_partition", Form.of(since(V10), LOGICAL_PARTITION))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Removes the block device of a logical partition, if it has one, and returns \"t\".",
                  SOFT),
          function("add_slot_suffix", Form.of(since(V11), NAME))
              .does(
                  "Returns the name with the suffix of the running slot, such as \"_a\".",
                  "Never fails."));

  private VolumeFunctions() {}
}
