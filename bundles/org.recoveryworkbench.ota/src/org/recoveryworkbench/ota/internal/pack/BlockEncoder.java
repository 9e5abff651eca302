package org.recoveryworkbench.ota.internal.pack;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.Chunks;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.block.DeviceWriter;
import org.recoveryworkbench.ota.internal.block.TransferList;
import org.recoveryworkbench.ota.internal.codec.Brotli;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Makes a transfer list, new data and patch data for each partition. */
record BlockEncoder(Recipe recipe) implements ImageEncoder {
  /** Older lists have no hashes, so a cut incremental update could not resume. */
  private static final int FIRST_INCREMENTAL_VERSION = 3;

  @Override
  public List<String> entryNames() {
    return recipe.partitions().stream()
        .map(Recipe.Partition::name)
        .flatMap(name -> Stream.of(transferList(name), newData(name), patchData(name)))
        .toList();
  }

  /** Returns the updater-script for a folder that brings none. */
  String script() {
    StringBuilder script = new StringBuilder();
    if (recipe.metadata().containsKey("pre-device")) {
      String device =
          recipe.metadata().getOrDefault("pre-device", "").replaceAll("[\\\\\"]", "\\\\$0");
      script.append("assert(getprop(\"ro.product.device\") == \"").append(device).append("\");\n");
    }
    for (Recipe.Partition partition : recipe.partitions()) {
      if (partition.source().isPresent()) {
        script.append(
            call("verify", partition.name(), "The %s partition has unexpected contents."));
      }
    }
    for (Recipe.Partition partition : recipe.partitions()) {
      script.append("ui_print(\"Writing %s...\");\n".formatted(partition.name()));
      script.append(
          String.format(
              Locale.ROOT,
              "show_progress(%.3f, 0);\n",
              Math.floor(1000.0 / recipe.partitions().size()) / 1000));
      script.append(call("update", partition.name(), "Failed to update the %s image."));
    }
    return script.toString();
  }

  private String call(String action, String name, String failure) {
    return """
        block_image_%s("/dev/block/by-name/%s", package_extract_file("%s"),
            "%s", "%s") ||
          abort("%s");
        """
        .formatted(
            action,
            name,
            transferList(name),
            newData(name),
            patchData(name),
            failure.formatted(name));
  }

  @Override
  public Map<String, ByteSource> encode(Job job) throws IOException {
    Map<String, ByteSource> entries = new HashMap<>();
    for (ImagePair images : job.images()) {
      int version = version(images);
      Progress progress = job.progressOf(images);
      BlockDevice patchRoom = job.scratch().roomToEncode(images.target().size());
      DeviceWriter patches = new DeviceWriter(patchRoom);
      TransferListWriter list = new TransferListWriter(images, patches);
      List<ImageDiff.Transfer> transfers = ImageDiff.of(images, progress.part(0, 1, 4));
      for (int i = 0; i < transfers.size(); i++) {
        list.add(transfers.get(i));
        progress.part(1, 1, 4).report(i + 1, transfers.size());
      }
      String name = images.partition();
      entries.put(transferList(name), ByteSource.of(list.text(version).getBytes(US_ASCII)));
      entries.put(patchData(name), patchRoom.slice(0, patches.position()));
      entries.put(
          newData(name),
          recipe.usesBrotli()
              ? compress(list.newData(), job.scratch(), progress.part(2, 2, 4))
              : list.newData());
    }
    return entries;
  }

  private int version(ImagePair images) throws InputException {
    int version = TransferList.newestVersion(recipe.release()).orElse(0);
    if (version == 0) {
      throw new InputException(
          "Android %s has no block updates; they came with 5.0.".formatted(recipe.release()));
    }
    if (images.source().isPresent() && version < FIRST_INCREMENTAL_VERSION) {
      throw new InputException(
          "Incremental packages are made for Android 6 and later, not %s."
              .formatted(recipe.release()));
    }
    return version;
  }

  private static ByteSource compress(ByteSource data, Scratch scratch, Progress progress)
      throws IOException {
    BlockDevice room = scratch.roomToEncode(data.size());
    DeviceWriter compressed = new DeviceWriter(room);
    try (OutputStream out = Brotli.encoder(compressed)) {
      Chunks.forEach(data, progress, (chunk, count) -> out.write(chunk, 0, count));
    }
    return room.slice(0, compressed.position());
  }

  private static String transferList(String partition) {
    return partition + EntryNames.TRANSFER_LIST_SUFFIX;
  }

  private String newData(String partition) {
    return partition
        + EntryNames.NEW_DATA_SUFFIX
        + (recipe.usesBrotli() ? EntryNames.BROTLI_SUFFIX : "");
  }

  private static String patchData(String partition) {
    return partition + EntryNames.PATCH_DATA_SUFFIX;
  }
}
