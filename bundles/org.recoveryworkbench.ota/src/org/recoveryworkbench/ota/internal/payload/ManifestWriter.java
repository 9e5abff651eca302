package org.recoveryworkbench.ota.internal.payload;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.util.List;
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

/** Encodes a manifest. */
final class ManifestWriter {
  private ManifestWriter() {}

  static byte[] write(Manifest manifest) throws IOException {
    ProtoBuilder out =
        new ProtoBuilder()
            .number(OfManifest.BLOCK_BYTES, BLOCK_SIZE)
            .number(OfManifest.SIGNATURES_OFFSET, manifest.signaturesOffset())
            .number(OfManifest.SIGNATURES_SIZE, manifest.signaturesSize())
            .number(OfManifest.MINOR_VERSION, manifest.minorVersion());
    for (PartitionUpdate partition : manifest.partitions()) {
      out.message(OfManifest.PARTITIONS, partition(partition));
    }
    out.number(OfManifest.MAX_TIMESTAMP, manifest.maxTimestamp());
    if (!manifest.groups().isEmpty()) {
      out.message(OfManifest.DYNAMIC_METADATA, groups(manifest.groups()));
    }
    return out.build();
  }

  private static ProtoBuilder groups(List<Manifest.Group> groups) throws IOException {
    ProtoBuilder list = new ProtoBuilder();
    for (Manifest.Group group : groups) {
      ProtoBuilder out =
          new ProtoBuilder().text(OfGroup.NAME, group.name()).number(OfGroup.SIZE, group.size());
      for (String partition : group.partitions()) {
        out.text(OfGroup.PARTITIONS, partition);
      }
      list.message(OfGroup.LIST, out);
    }
    return list;
  }

  private static ProtoBuilder partition(PartitionUpdate partition) throws IOException {
    ProtoBuilder out = new ProtoBuilder().text(OfPartition.NAME, partition.name());
    if (partition.postinstall().isPresent()) {
      Postinstall postinstall = partition.postinstall().get();
      out.number(OfPartition.RUN_POSTINSTALL, 1)
          .text(OfPartition.POSTINSTALL_PATH, postinstall.path())
          .number(OfPartition.POSTINSTALL_OPTIONAL, postinstall.optional() ? 1 : 0);
    }
    if (partition.before().isPresent()) {
      out.message(OfPartition.OLD_INFO, image(partition.before().get()));
    }
    out.message(OfPartition.NEW_INFO, image(partition.after()));
    for (Operation operation : partition.operations()) {
      out.message(OfPartition.OPERATIONS, operation(operation));
    }
    if (partition.hashTree().isPresent()) {
      TreeLayout layout = partition.hashTree().get();
      addExtents(out, OfPartition.TREE_DATA_EXTENT, layout.data());
      addExtents(out, OfPartition.TREE_EXTENT, layout.tree());
      out.text(OfPartition.TREE_ALGORITHM, layout.algorithm())
          .hex(OfPartition.TREE_SALT, layout.salt());
    }
    if (partition.fec().isPresent()) {
      FecLayout layout = partition.fec().get();
      addExtents(out, OfPartition.FEC_DATA_EXTENT, layout.data());
      addExtents(out, OfPartition.FEC_EXTENT, layout.parity());
      out.number(OfPartition.FEC_ROOTS, layout.roots());
    }
    return out;
  }

  private static ProtoBuilder image(Image image) throws IOException {
    return new ProtoBuilder().number(OfInfo.SIZE, image.size()).hex(OfInfo.HASH, image.hash());
  }

  private static ProtoBuilder operation(Operation operation) throws IOException {
    ProtoBuilder out = new ProtoBuilder().number(OfOperation.TYPE, operation.type().ordinal());
    if (operation.dataLength() > 0) {
      out.number(OfOperation.DATA_OFFSET, operation.dataOffset())
          .number(OfOperation.DATA_LENGTH, operation.dataLength());
    }
    addExtents(out, OfOperation.SOURCE_EXTENTS, operation.source());
    addExtents(out, OfOperation.TARGET_EXTENTS, operation.target());
    if (operation.dataHash().isPresent()) {
      out.hex(OfOperation.DATA_HASH, operation.dataHash().get());
    }
    if (operation.sourceHash().isPresent()) {
      out.hex(OfOperation.SOURCE_HASH, operation.sourceHash().get());
    }
    return out;
  }

  private static void addExtents(ProtoBuilder out, int field, RangeSet extents) throws IOException {
    for (RangeSet.Range range : extents.ranges()) {
      out.message(
          field,
          new ProtoBuilder()
              .number(OfExtent.START_BLOCK, range.start())
              .number(OfExtent.BLOCKS, range.blocks()));
    }
  }
}
