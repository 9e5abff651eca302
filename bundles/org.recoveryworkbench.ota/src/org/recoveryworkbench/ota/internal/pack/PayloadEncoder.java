package org.recoveryworkbench.ota.internal.pack;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.Workers;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.payload.MinorVersions;
import org.recoveryworkbench.ota.internal.payload.Operation;
import org.recoveryworkbench.ota.internal.payload.PartitionUpdate;
import org.recoveryworkbench.ota.internal.payload.Payload;
import org.recoveryworkbench.ota.internal.payload.PayloadProperties;
import org.recoveryworkbench.ota.internal.payload.PayloadWriter;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZ;
import org.tukaani.xz.XZOutputStream;

/** Makes a signed payload.bin and its properties. */
record PayloadEncoder(Recipe recipe) implements ImageEncoder {
  private static final Releases AB_UPDATES = Releases.since(Release.V7_1);

  /** Three times as quick as xz's default, for a few percent in size. */
  private static final int XZ_PRESET = 2;

  /** Each encoder holds some 25 MiB, and packing must fit a small heap. */
  private static final int MOST_THREADS = 4;

  private record Encoded(Operation.Type type, byte[] data, RangeSet source, RangeSet target) {}

  @Override
  public List<String> entryNames() {
    return List.of(EntryNames.PAYLOAD, EntryNames.PAYLOAD_PROPERTIES);
  }

  @Override
  public Map<String, ByteSource> encode(Job job) throws IOException {
    if (job.images().isEmpty() || !AB_UPDATES.contains(recipe.release())) {
      throw new InputException(
          "An A/B package needs at least one image, and Android " + AB_UPDATES + ".");
    }
    PayloadWriter writer =
        new PayloadWriter(job.key(), job.scratch().roomToEncode(job.totalBytes()));
    List<PartitionUpdate> updates = new ArrayList<>();
    for (ImagePair images : job.images()) {
      Optional<ByteSource> source = images.source();
      updates.add(
          PartitionUpdate.of(
              images.partition(),
              source.isEmpty() ? Optional.empty() : Optional.of(describe(source.get())),
              describe(images.target()),
              operations(images, writer, job.progressOf(images))));
    }
    boolean incremental = updates.stream().anyMatch(PartitionUpdate::isIncremental);
    long minorVersion =
        incremental ? MinorVersions.ofIncremental(recipe.release()).newest() : MinorVersions.FULL;
    Payload payload =
        writer.finish(minorVersion, job.metadata().timestamp().orElse(0), updates, recipe.groups());
    byte[] properties = PayloadProperties.of(payload).text().getBytes(US_ASCII);
    return Map.of(
        EntryNames.PAYLOAD,
        payload.source(),
        EntryNames.PAYLOAD_PROPERTIES,
        ByteSource.of(properties));
  }

  private static PartitionUpdate.Image describe(ByteSource image) throws IOException {
    return new PartitionUpdate.Image(image.size(), Digest.SHA_256.hex(image));
  }

  private static List<Operation> operations(
      ImagePair images, PayloadWriter writer, Progress progress) throws IOException {
    List<Callable<Encoded>> jobs =
        images.source().isEmpty()
            ? fullJobs(images.target())
            : incrementalJobs(images, progress.part(0, 0, 1));
    List<Operation> operations = new ArrayList<>();
    Workers.inOrder(
        "Payload encoder",
        Math.min(Workers.cores(), MOST_THREADS),
        jobs,
        encoded -> {
          Optional<String> sourceHash =
              encoded.source.rangeCount() == 0
                  ? Optional.empty()
                  : Optional.of(Digest.SHA_256.hex(encoded.source.select(images.sourceOrEmpty())));
          operations.add(
              writer.add(encoded.type, encoded.data, encoded.source, sourceHash, encoded.target));
          progress.report(operations.size(), jobs.size());
        });
    return operations;
  }

  /** Like AOSP's, each operation of a full payload has one extent; extractors rely on that. */
  private static List<Callable<Encoded>> fullJobs(ByteSource image) {
    List<Callable<Encoded>> jobs = new ArrayList<>();
    long blocks = image.size() / BLOCK_SIZE;
    for (long start = 0; start < blocks; start += ImageDiff.MAX_TRANSFER_BLOCKS) {
      RangeSet target = RangeSet.of(start, Math.min(blocks, start + ImageDiff.MAX_TRANSFER_BLOCKS));
      jobs.add(() -> replace(target, image));
    }
    return jobs;
  }

  private static List<Callable<Encoded>> incrementalJobs(ImagePair images, Progress progress)
      throws IOException {
    List<Callable<Encoded>> jobs = new ArrayList<>();
    for (ImageDiff.Transfer transfer : ImageDiff.of(images, progress)) {
      jobs.add(() -> encode(transfer, images));
    }
    return jobs;
  }

  private static Encoded encode(ImageDiff.Transfer transfer, ImagePair images) throws IOException {
    RangeSet source = transfer.sourceRanges();
    RangeSet target = transfer.targetRanges();
    return switch (transfer.kind()) {
      case UNCHANGED, MOVED -> new Encoded(Operation.Type.SOURCE_COPY, new byte[0], source, target);
      case NEW, ZERO -> replace(target, images.target());
      case CHANGED -> {
        Optional<byte[]> patch = ImageDiff.patchIfSmaller(transfer, images);
        yield patch.isPresent()
            ? new Encoded(Operation.Type.SOURCE_BSDIFF, patch.get(), source, target)
            : replace(target, images.target());
      }
    };
  }

  /** Zeros are compressed like any data: ZERO operations are not for every release or extractor. */
  private static Encoded replace(RangeSet target, ByteSource image) throws IOException {
    byte[] data = ImageDiff.read(target, image);
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    // The xz-embedded decoder of a phone knows no check but CRC-32.
    try (OutputStream out =
        new XZOutputStream(
            compressed,
            new LZMA2Options(XZ_PRESET),
            XZ.CHECK_CRC32,
            BasicArrayCache.getInstance())) {
      out.write(data);
    }
    return compressed.size() < data.length
        ? new Encoded(Operation.Type.REPLACE_XZ, compressed.toByteArray(), RangeSet.EMPTY, target)
        : new Encoded(Operation.Type.REPLACE, data, RangeSet.EMPTY, target);
  }
}
