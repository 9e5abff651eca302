package org.recoveryworkbench.ota.internal.pack;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.Workers;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.payload.Operation;
import org.recoveryworkbench.ota.internal.payload.PayloadWriter;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZ;
import org.tukaani.xz.XZOutputStream;

/** Turns one partition's images into the operations of a payload, on several cores. */
final class OperationEncoder {
  /** Three times as quick as xz's default, for a few percent in size. */
  private static final int XZ_PRESET = 2;

  /** Each encoder holds some 25 MiB, and packing must fit a small heap. */
  private static final int MOST_THREADS = 4;

  /** An operation whose data is yet to be stored. Only one that replaces has a {@code content}. */
  private record Encoded(
      Operation.Type type,
      byte[] data,
      RangeSet source,
      RangeSet target,
      Optional<String> content) {}

  private final ImagePair images;
  private final PayloadWriter writer;

  /** By the hash of what they write, so that the free space of an image is compressed only once. */
  private final Map<String, Operation> replacements = new ConcurrentHashMap<>();

  OperationEncoder(ImagePair images, PayloadWriter writer) {
    this.images = images;
    this.writer = writer;
  }

  List<Operation> encode(Progress progress) throws IOException {
    List<Callable<Encoded>> jobs =
        images.source().isEmpty() ? fullJobs() : incrementalJobs(progress.part(0, 0, 1));
    List<Operation> operations = new ArrayList<>();
    Workers.inOrder(
        "Payload encoder",
        Math.min(Workers.cores(), MOST_THREADS),
        jobs,
        encoded -> {
          operations.add(store(encoded));
          progress.report(operations.size(), jobs.size());
        });
    return operations;
  }

  private Operation store(Encoded encoded) throws IOException {
    Optional<String> sourceHash =
        encoded.source.rangeCount() == 0
            ? Optional.empty()
            : Optional.of(Digest.SHA_256.hex(encoded.source.select(images.sourceOrEmpty())));
    Operation operation =
        writer.add(encoded.type, encoded.data, encoded.source, sourceHash, encoded.target);
    encoded.content.ifPresent(hash -> replacements.put(hash, operation));
    return operation;
  }

  /** Like AOSP's, each operation of a full payload has one extent; extractors rely on that. */
  private List<Callable<Encoded>> fullJobs() {
    List<Callable<Encoded>> jobs = new ArrayList<>();
    long blocks = images.target().size() / BLOCK_SIZE;
    for (long start = 0; start < blocks; start += ImageDiff.MAX_TRANSFER_BLOCKS) {
      RangeSet target = RangeSet.of(start, Math.min(blocks, start + ImageDiff.MAX_TRANSFER_BLOCKS));
      jobs.add(() -> replace(target));
    }
    return jobs;
  }

  private List<Callable<Encoded>> incrementalJobs(Progress progress) throws IOException {
    List<Callable<Encoded>> jobs = new ArrayList<>();
    for (ImageDiff.Transfer transfer : ImageDiff.of(images, progress)) {
      jobs.add(() -> encode(transfer));
    }
    return jobs;
  }

  private Encoded encode(ImageDiff.Transfer transfer) throws IOException {
    RangeSet source = transfer.sourceRanges();
    RangeSet target = transfer.targetRanges();
    return switch (transfer.kind()) {
      case UNCHANGED, MOVED ->
          new Encoded(Operation.Type.SOURCE_COPY, new byte[0], source, target, Optional.empty());
      case NEW, ZERO -> replace(target);
      case CHANGED -> {
        Optional<byte[]> patch = ImageDiff.patchIfSmaller(transfer, images);
        yield patch.isPresent()
            ? new Encoded(
                Operation.Type.SOURCE_BSDIFF, patch.get(), source, target, Optional.empty())
            : replace(target);
      }
    };
  }

  /** Zeros are compressed like any data: ZERO operations are not for every release or extractor. */
  private Encoded replace(RangeSet target) throws IOException {
    byte[] plain = ImageDiff.read(target, images.target());
    String content = Digest.SHA_256.hex(ByteSource.of(plain));
    Operation earlier = replacements.get(content);
    byte[] data = earlier == null ? compress(plain) : writer.dataOf(earlier);
    return data.length < plain.length
        ? new Encoded(Operation.Type.REPLACE_XZ, data, RangeSet.EMPTY, target, Optional.of(content))
        : new Encoded(Operation.Type.REPLACE, plain, RangeSet.EMPTY, target, Optional.of(content));
  }

  /** The xz-embedded decoder of a phone knows no check but CRC-32. */
  private static byte[] compress(byte[] plain) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out =
        new XZOutputStream(
            compressed,
            new LZMA2Options(XZ_PRESET),
            XZ.CHECK_CRC32,
            BasicArrayCache.getInstance())) {
      out.write(plain);
    }
    return compressed.toByteArray();
  }
}
