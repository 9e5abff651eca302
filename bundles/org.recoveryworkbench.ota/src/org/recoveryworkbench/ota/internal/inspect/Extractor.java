package org.recoveryworkbench.ota.internal.inspect;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.block.DeviceWriter;
import org.recoveryworkbench.ota.internal.block.NewData;
import org.recoveryworkbench.ota.internal.block.TransferCommand;
import org.recoveryworkbench.ota.internal.block.TransferList;
import org.recoveryworkbench.ota.internal.payload.Manifest;
import org.recoveryworkbench.ota.internal.payload.PartitionUpdate;
import org.recoveryworkbench.ota.internal.payload.PartitionWriter;
import org.recoveryworkbench.ota.internal.payload.Payload;
import org.recoveryworkbench.ota.internal.payload.Strictness;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Finds the images of a full block or A/B package, and writes them with no device. */
public final class Extractor {
  private static final int CHUNK_BYTES = 1024 * 1024;

  /** Fills a device of zeros, of whole blocks, with an image. */
  public interface Content {
    void writeTo(BlockDevice blank, Progress progress) throws IOException;
  }

  /** The image of a partition. Its name comes from the package, so it may be anything. */
  public record Image(String partition, long size, Content content) {}

  private Extractor() {}

  /**
   * Lists the images of a zip or a bare payload.bin, which must stay open while they are written.
   *
   * @param wanted the partitions to extract; all of them if it is empty
   */
  public static List<Image> images(String name, ByteSource source, Set<String> wanted)
      throws IOException {
    ImagePackage contents = ImagePackage.open(name, source);
    return contents.hasPayload()
        ? ofPayload(name, contents.payload(), wanted)
        : ofZip(contents, wanted);
  }

  private static List<Image> ofPayload(String name, Payload payload, Set<String> wanted)
      throws IOException {
    Map<String, PartitionUpdate> updates = new LinkedHashMap<>();
    payload.readManifest().partitions().forEach(update -> updates.put(update.name(), update));
    updates.keySet().retainAll(chosen(name, updates.keySet(), wanted));
    List<Image> images = new ArrayList<>();
    for (PartitionUpdate update : updates.values()) {
      if (update.operations().stream().anyMatch(operation -> operation.source().rangeCount() > 0)) {
        throw incremental(name, update.name());
      }
      images.add(
          new Image(
              update.name(),
              update.after().size(),
              (blank, progress) -> apply(payload, update, blank, progress)));
    }
    Optional<String> unsupported = Manifest.unsupported(List.copyOf(updates.values()));
    if (unsupported.isPresent()) {
      throw new InputException(name + ": " + unsupported.get());
    }
    return images;
  }

  private static void apply(
      Payload payload, PartitionUpdate update, BlockDevice blank, Progress progress)
      throws IOException {
    HashingDevice image = new HashingDevice(blank);
    PartitionWriter writer =
        new PartitionWriter(
            payload, update, ByteSource.of(new byte[0]), image, Strictness.OFFICIAL_BUILD);
    writer.applyOperations(progress);
    writer.writeVerity(progress.finished());
    if (!image.isKnownToHold(update.after())) {
      writer.verify(progress.finished());
    }
  }

  private static List<Image> ofZip(ImagePackage contents, Set<String> wanted) throws IOException {
    ZipPackage zip = contents.zip().get();
    Map<String, PackageEntry> entries = contents.transferLists();
    entries.putAll(contents.rawImages());
    entries.keySet().retainAll(chosen(zip.name(), entries.keySet(), wanted));
    List<Image> images = new ArrayList<>();
    for (Map.Entry<String, PackageEntry> named : entries.entrySet()) {
      PackageEntry entry = named.getValue();
      images.add(
          entry.name().endsWith(EntryNames.TRANSFER_LIST_SUFFIX)
              ? ofTransferList(zip, named.getKey(), TransferList.read(zip, entry))
              : new Image(
                  named.getKey(), entry.size(), (blank, progress) -> copy(zip, entry, blank)));
    }
    return images;
  }

  private static void copy(ZipPackage zip, PackageEntry entry, BlockDevice blank)
      throws IOException {
    try (InputStream in = zip.open(entry)) {
      in.transferTo(new DeviceWriter(blank));
    }
  }

  private static Image ofTransferList(ZipPackage zip, String partition, TransferList list)
      throws IOException {
    if (list.isIncremental()) {
      throw incremental(zip.name(), partition);
    }
    String place = "%s: %s%s".formatted(zip.name(), partition, EntryNames.TRANSFER_LIST_SUFFIX);
    if (list.firstFault().isPresent()) {
      throw new InputException(place + ":" + list.firstFault().get());
    }
    if (list.targetEnd() * BLOCK_SIZE > PackageContents.MAX_EXPANDED_BYTES) {
      throw new InputException(
          "%s describes an image larger than %s, the limit."
              .formatted(place, Sizes.describe(PackageContents.MAX_EXPANDED_BYTES)));
    }
    String plain = partition + EntryNames.NEW_DATA_SUFFIX;
    Optional<PackageEntry> brotli = zip.find(plain + EntryNames.BROTLI_SUFFIX);
    PackageEntry data = brotli.isPresent() ? brotli.get() : zip.require(plain);
    return new Image(
        partition,
        list.targetEnd() * BLOCK_SIZE,
        (blank, progress) -> run(list, zip, data, blank, progress));
  }

  private static void run(
      TransferList list, ZipPackage zip, PackageEntry data, BlockDevice blank, Progress progress)
      throws IOException {
    byte[] chunk = new byte[CHUNK_BYTES];
    long total = list.newBlocks() * BLOCK_SIZE;
    long done = 0;
    try (InputStream in = NewData.open(zip, data)) {
      for (TransferList.Line line : list.lines()) {
        BlockDevice target = line.command().target().selectWritable(blank);
        if (line.command() instanceof TransferCommand.ComputeHashTree command) {
          command.tree().write(command.data().select(blank), target, Progress.NONE);
        } else if (line.command() instanceof TransferCommand.New) {
          long copied = fill(target, in, chunk);
          done += copied;
          if (copied < target.size()) {
            throw new InputException(
                "%s: the transfer list needs %d blocks of new data; '%s' has %d."
                    .formatted(zip.name(), list.newBlocks(), data.name(), done / BLOCK_SIZE));
          }
          progress.report(done, total);
        } else {
          target.zero(0, target.size());
        }
      }
    }
  }

  /** Returns how much was written, which is less than the target's size if the stream ends. */
  private static long fill(BlockDevice target, InputStream in, byte[] chunk) throws IOException {
    long done = 0;
    int count;
    do {
      count = in.readNBytes(chunk, 0, (int) Math.min(chunk.length, target.size() - done));
      target.write(done, ByteBuffer.wrap(chunk, 0, count));
      done += count;
    } while (count > 0);
    return done;
  }

  private static Set<String> chosen(String name, Set<String> present, Set<String> wanted)
      throws InputException {
    if (present.isEmpty()) {
      throw new InputException(
          name
              + " holds no partition image: no payload.bin, transfer list or .img file. Unzip it to get its files.");
    }
    for (String partition : wanted) {
      if (!present.contains(partition)) {
        throw new InputException(
            "%s has no image of '%s', only of %s."
                .formatted(name, partition, String.join(", ", present)));
      }
    }
    return wanted.isEmpty() ? Set.copyOf(present) : wanted;
  }

  private static InputException incremental(String name, String partition) {
    return new InputException(
        ("%s is incremental: it holds only the changes to %s. Install it on a device that has the"
                + " source build, and then use 'rwb export'.")
            .formatted(name, partition));
  }
}
