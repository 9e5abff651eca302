package org.recoveryworkbench.ota.internal.payload;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import com.google.protobuf.InvalidProtocolBufferException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.payload.Fields.OfExtent;
import org.recoveryworkbench.ota.internal.payload.Fields.OfGroup;
import org.recoveryworkbench.ota.internal.payload.Fields.OfInfo;
import org.recoveryworkbench.ota.internal.payload.Fields.OfManifest;
import org.recoveryworkbench.ota.internal.payload.Fields.OfOperation;
import org.recoveryworkbench.ota.internal.payload.Fields.OfPartition;
import org.recoveryworkbench.ota.internal.payload.PartitionUpdate.FecLayout;
import org.recoveryworkbench.ota.internal.payload.PartitionUpdate.Image;
import org.recoveryworkbench.ota.internal.payload.PartitionUpdate.Postinstall;
import org.recoveryworkbench.ota.internal.payload.PartitionUpdate.TreeLayout;

/** Reads a manifest, and refuses one that is past a limit. */
final class ManifestReader {
  private static final int MAX_OPERATIONS = 250_000;
  private static final int MAX_NAMES = 1024;
  private static final int MAX_FIELD_BYTES = 4096;
  private static final int DEFAULT_FEC_ROOTS = 2;
  private static final List<Integer> MAJOR_VERSION_1_FIELDS =
      List.of(
          OfManifest.ROOTFS_OPERATIONS,
          OfManifest.KERNEL_OPERATIONS,
          OfManifest.OLD_KERNEL,
          OfManifest.NEW_KERNEL,
          OfManifest.OLD_ROOTFS,
          OfManifest.NEW_ROOTFS);

  private int names;
  private int operations;
  private int extents;
  private long imageBytes;
  private long writtenBytes;

  private ManifestReader() {}

  static Manifest read(byte[] bytes) throws IOException {
    try {
      return new ManifestReader().manifest(new ProtoMessage(ByteBuffer.wrap(bytes)));
    } catch (InvalidProtocolBufferException e) {
      throw unusable("is damaged: it is not a protocol buffers message");
    }
  }

  private Manifest manifest(ProtoMessage manifest) throws IOException {
    for (int field : MAJOR_VERSION_1_FIELDS) {
      if (manifest.find(field).isPresent()) {
        throw UpdateError.PAYLOAD_MISMATCHED_TYPE.because(
            "The payload's manifest has field %d, which belongs to major version 1.", field);
      }
    }
    long blockSize = manifest.number(OfManifest.BLOCK_BYTES, BLOCK_SIZE);
    if (blockSize != BLOCK_SIZE) {
      throw unusable("has blocks of %d bytes; only 4096 is supported".formatted(blockSize));
    }
    List<PartitionUpdate> partitions = manifest.repeated(OfManifest.PARTITIONS, this::partition);
    if (partitions.stream().map(PartitionUpdate::name).distinct().count() < partitions.size()) {
      throw unusable("lists a partition twice");
    }
    return new Manifest(
        manifest.number(OfManifest.MINOR_VERSION, 0),
        manifest.number(OfManifest.MAX_TIMESTAMP, 0),
        partitions,
        manifest.get(OfManifest.DYNAMIC_METADATA).repeated(OfGroup.LIST, this::group),
        size(manifest, OfManifest.SIGNATURES_OFFSET),
        size(manifest, OfManifest.SIGNATURES_SIZE));
  }

  private Manifest.Group group(ProtoMessage group) throws IOException {
    return new Manifest.Group(
        name(group.get(OfGroup.NAME)),
        size(group, OfGroup.SIZE),
        group.repeated(OfGroup.PARTITIONS, this::name));
  }

  private PartitionUpdate partition(ProtoMessage partition) throws IOException {
    Optional<ProtoMessage> before = partition.find(OfPartition.OLD_INFO);
    Image after = image(partition.get(OfPartition.NEW_INFO));
    imageBytes += after.size();
    requireAtMost(imageBytes, PackageContents.MAX_EXPANDED_BYTES, "bytes of images");
    return new PartitionUpdate(
        name(partition.get(OfPartition.NAME)),
        before.isPresent() ? Optional.of(image(before.get())) : Optional.empty(),
        after,
        partition.repeated(OfPartition.OPERATIONS, this::operation),
        hashTree(partition),
        fec(partition),
        postinstall(partition));
  }

  private static Image image(ProtoMessage info) throws IOException {
    return new Image(size(info, OfInfo.SIZE), brief(info.get(OfInfo.HASH)).asHex());
  }

  private Optional<TreeLayout> hashTree(ProtoMessage partition) throws IOException {
    RangeSet tree = extents(partition, OfPartition.TREE_EXTENT);
    if (tree.blocks() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new TreeLayout(
            extents(partition, OfPartition.TREE_DATA_EXTENT),
            tree,
            brief(partition.get(OfPartition.TREE_ALGORITHM)).asText(),
            brief(partition.get(OfPartition.TREE_SALT)).asHex()));
  }

  private Optional<FecLayout> fec(ProtoMessage partition) throws IOException {
    RangeSet parity = extents(partition, OfPartition.FEC_EXTENT);
    if (parity.blocks() == 0) {
      return Optional.empty();
    }
    int roots = (int) partition.number(OfPartition.FEC_ROOTS, DEFAULT_FEC_ROOTS);
    return Optional.of(
        new FecLayout(extents(partition, OfPartition.FEC_DATA_EXTENT), parity, roots));
  }

  private static Optional<Postinstall> postinstall(ProtoMessage partition) throws IOException {
    if (partition.number(OfPartition.RUN_POSTINSTALL, 0) == 0) {
      return Optional.empty();
    }
    String path = brief(partition.get(OfPartition.POSTINSTALL_PATH)).asText();
    return Optional.of(
        new Postinstall(
            path.isEmpty() ? "postinst" : path,
            partition.number(OfPartition.POSTINSTALL_OPTIONAL, 0) != 0));
  }

  private Operation operation(ProtoMessage operation) throws IOException {
    requireAtMost(++operations, MAX_OPERATIONS, "operations");
    RangeSet target = extents(operation, OfOperation.TARGET_EXTENTS);
    writtenBytes += target.bytes();
    requireAtMost(writtenBytes, PackageContents.MAX_EXPANDED_BYTES, "bytes to write");
    return new Operation(
        Operation.Type.of(operation.number(OfOperation.TYPE, -1)),
        size(operation, OfOperation.DATA_OFFSET),
        size(operation, OfOperation.DATA_LENGTH),
        hash(operation, OfOperation.DATA_HASH),
        extents(operation, OfOperation.SOURCE_EXTENTS),
        hash(operation, OfOperation.SOURCE_HASH),
        target);
  }

  private static Optional<String> hash(ProtoMessage message, int field) throws IOException {
    return Optional.of(brief(message.get(field)).asHex()).filter(hex -> !hex.isEmpty());
  }

  private RangeSet extents(ProtoMessage message, int field) throws IOException {
    RangeSet set = RangeSet.of(message.repeated(field, this::extent));
    requireAtMost(set.bytes(), PackageContents.MAX_EXPANDED_BYTES, "bytes in one operation");
    return set;
  }

  private RangeSet.Range extent(ProtoMessage extent) throws IOException {
    requireAtMost(++extents, RangeSet.MAX_RANGES, "extents");
    long start = extent.number(OfExtent.START_BLOCK, 0);
    long blocks = extent.number(OfExtent.BLOCKS, 0);
    if (start < 0 || blocks < 0 || start > Integer.MAX_VALUE - blocks) {
      throw unusable(
          "has an extent of %s blocks at block %s, which no partition holds"
              .formatted(Long.toUnsignedString(blocks), Long.toUnsignedString(start)));
    }
    return new RangeSet.Range(start, start + blocks);
  }

  private String name(ProtoMessage text) throws PayloadException {
    requireAtMost(++names, MAX_NAMES, "names of partitions and groups");
    return brief(text).asText();
  }

  private static ProtoMessage brief(ProtoMessage field) throws PayloadException {
    requireAtMost(field.size(), MAX_FIELD_BYTES, "bytes in a name, path or hash");
    return field;
  }

  private static long size(ProtoMessage message, int field) throws IOException {
    long size = message.number(field, 0);
    if (size < 0 || size > (long) Integer.MAX_VALUE * BLOCK_SIZE) {
      throw unusable("has the impossible size or offset " + Long.toUnsignedString(size));
    }
    return size;
  }

  private static void requireAtMost(long count, long limit, String what) throws PayloadException {
    if (count > limit) {
      throw unusable("has more than %d %s, the limit".formatted(limit, what));
    }
  }

  private static PayloadException unusable(String problem) {
    return UpdateError.DOWNLOAD_MANIFEST_PARSE_ERROR.because("The payload's manifest %s.", problem);
  }
}
