package org.recoveryworkbench.edify.internal.catalogue;

import static org.recoveryworkbench.core.internal.Release.V10;
import static org.recoveryworkbench.core.internal.Release.V2_1;
import static org.recoveryworkbench.core.internal.Release.V5_0;
import static org.recoveryworkbench.core.internal.Release.V6;
import static org.recoveryworkbench.core.internal.Release.V7_0;
import static org.recoveryworkbench.core.internal.Release.V9;
import static org.recoveryworkbench.core.internal.Releases.ALL;
import static org.recoveryworkbench.core.internal.Releases.only;
import static org.recoveryworkbench.core.internal.Releases.since;
import static org.recoveryworkbench.core.internal.Releases.upTo;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait.CHANGES_DEVICE;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait.FAILS_SOFTLY;
import static org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.function;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.DATA;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.DEVICE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.NEW_DATA;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.PATCH;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.PATCH_DATA;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.RANGES;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.SHA1;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.SHA1_AND_PATCH_FILE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.SIZE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.SOURCE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.TARGET;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.TARGET_SHA1;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.TARGET_SIZE;
import static org.recoveryworkbench.edify.internal.catalogue.Parameter.TRANSFER_LIST;

import java.util.List;

/** Declares the functions of incremental and block-based updates. */
final class PatchFunctions {
  private static final String SOFT = "Returns \"\".";

  static final List<FunctionSpec> PATCHES =
      List.of(
          function("sha1_check", Form.of(upTo(V9), DATA).repeating(SHA1))
              .does(
                  "Returns the SHA-1 of the data or, given digests, the first of them that matches. It came with 2.2.",
                  "Returns \"\" if none matches or the blob is invalid. A malformed digest is passed over."),
          function(
                  "apply_patch",
                  Form.of(only(V2_1), SOURCE, TARGET, TARGET_SHA1, TARGET_SIZE, SHA1_AND_PATCH_FILE)
                      .repeating(SHA1_AND_PATCH_FILE),
                  Form.of(upTo(V9), SOURCE, TARGET, TARGET_SHA1, TARGET_SIZE, SHA1, PATCH)
                      .repeating(SHA1, PATCH))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Applies the patch whose digest matches the source, keeping a backup on /cache, and returns \"t\". The target \"-\" is the source itself. A partition is named \"EMMC:DEVICE:SIZE:SHA1\"; from 8.0 only partitions can be patched.",
                  "Returns \"\". A malformed size, or a patch that is no blob, aborts."),
          function("apply_patch_check", Form.of(upTo(V9), SOURCE).repeating(SHA1))
              .with(FAILS_SOFTLY)
              .does(
                  "Returns \"t\" if the file or partition, or the backup on /cache, has one of the digests.",
                  SOFT),
          function("apply_patch_space", Form.of(ALL, SIZE))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Returns \"t\" if /cache has that many bytes free, deleting files there if it must.",
                  "Returns \"\". A malformed number aborts."),
          function("patch_partition", Form.of(since(V10), TARGET, SOURCE, PATCH))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Patches a partition, keeping a backup on /cache, and returns \"t\". Both names have the form \"EMMC:DEVICE:SIZE:SHA1\".",
                  "Returns \"\". A malformed name, or a patch that is no blob, aborts."),
          function("patch_partition_check", Form.of(since(V10), TARGET, SOURCE))
              .with(FAILS_SOFTLY)
              .does(
                  "Returns \"t\" if the partition is the target, or it or the backup on /cache is the source.",
                  "Returns \"\". A malformed name aborts."));

  static final List<FunctionSpec> BLOCKS =
      List.of(
          function(
                  "block_image_update",
                  Form.of(since(V5_0), DEVICE, TRANSFER_LIST, NEW_DATA, PATCH_DATA))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Runs a transfer list on a block device and returns \"t\". The list is a blob; the other two name entries of the package. From 8.1 new data may be compressed with Brotli (.br).",
                  "Aborts in 5.0 and 5.1, and returns \"\" from 6. The partition may be left half written."),
          function(
                  "block_image_verify",
                  Form.of(since(V6), DEVICE, TRANSFER_LIST, NEW_DATA, PATCH_DATA))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Returns \"t\" if each command of a transfer list is done or can be done. It writes only stashes.",
                  SOFT),
          function("range_sha1", Form.of(since(V5_0), DEVICE, RANGES))
              .does(
                  "Returns the SHA-1 of these 4096-byte blocks. \"4,10,12,3,4\" is a count and then pairs of start and end: blocks 10, 11 and 3.",
                  "Returns \"\" from 6. Malformed ranges kill the updater."),
          function("check_first_block", Form.of(since(V7_0), DEVICE))
              .does(
                  "Prints how often and when an ext4 partition was mounted for writing, and returns \"t\".",
                  SOFT),
          function("block_image_recover", Form.of(since(V7_0), DEVICE, RANGES))
              .with(CHANGES_DEVICE, FAILS_SOFTLY)
              .does(
                  "Repairs these blocks from the partition's error-correction data and returns \"t\".",
                  "Returns \"\", also if there is no such data."));

  private PatchFunctions() {}
}
