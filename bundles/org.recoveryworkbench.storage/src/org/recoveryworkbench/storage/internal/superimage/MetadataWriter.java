package org.recoveryworkbench.storage.internal.superimage;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.storage.internal.superimage.MetadataFormat.Table;
import org.recoveryworkbench.storage.internal.superimage.MetadataFormat.Version;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** Writes one copy of the metadata. */
final class MetadataWriter {
  private final Struct header;
  private final ByteArrayOutputStream tables = new ByteArrayOutputStream();

  private MetadataWriter(Version version) {
    header = new Struct(version.headerSize()).put32(0, MetadataFormat.MAGIC_NUMBER);
    header.put16(MetadataFormat.MAJOR_VERSION, MetadataFormat.MAJOR);
    header.put16(MetadataFormat.MINOR_VERSION, version.minor());
    header.put32(MetadataFormat.HEADER_SIZE, header.size());
    if (version.hasFlags()) {
      header.put32(MetadataFormat.HEADER_FLAGS, version.flags());
    }
  }

  static byte[] encode(Layout layout) {
    List<String> groups = layout.groups().stream().map(PartitionGroup::name).toList();
    List<Struct> partitions = new ArrayList<>();
    List<Struct> extents = new ArrayList<>();
    for (LogicalPartition partition : layout.partitions()) {
      partitions.add(partition(partition, extents.size(), groups.indexOf(partition.group())));
      partition.segments().forEach(segment -> extents.add(extent(segment)));
    }
    MetadataWriter writer = new MetadataWriter(layout.version());
    writer.add(Table.PARTITIONS, partitions);
    writer.add(Table.EXTENTS, extents);
    writer.add(Table.GROUPS, layout.groups().stream().map(MetadataWriter::group).toList());
    writer.add(Table.STORES, layout.stores().stream().map(MetadataWriter::store).toList());
    return writer.finish();
  }

  private void add(Table table, List<Struct> entries) {
    header.put32(table.descriptor, tables.size());
    header.put32(table.descriptor + MetadataFormat.DESCRIPTOR_COUNT, entries.size());
    header.put32(table.descriptor + MetadataFormat.DESCRIPTOR_ENTRY_SIZE, table.entrySize);
    entries.forEach(entry -> tables.writeBytes(entry.bytes()));
  }

  private byte[] finish() {
    byte[] body = tables.toByteArray();
    header.put32(MetadataFormat.TABLES_SIZE, body.length);
    header.put(MetadataFormat.TABLES_CHECKSUM, Seals.sha256(body));
    Seals.seal(header, MetadataFormat.HEADER_CHECKSUM);
    Struct copy = new Struct(header.size() + body.length);
    return copy.put(0, header.bytes()).put(header.size(), body).bytes();
  }

  private static Struct partition(LogicalPartition partition, int firstExtent, int group) {
    return new Struct(Table.PARTITIONS.entrySize)
        .put(0, ByteText.encode(partition.name()))
        .put32(MetadataFormat.PARTITION_ATTRIBUTES, partition.attributes())
        .put32(MetadataFormat.PARTITION_FIRST_EXTENT, firstExtent)
        .put32(MetadataFormat.PARTITION_EXTENTS, partition.segments().size())
        .put32(MetadataFormat.PARTITION_GROUP, group);
  }

  private static Struct extent(Segment segment) {
    return new Struct(Table.EXTENTS.entrySize)
        .put64(MetadataFormat.EXTENT_SECTORS, segment.length() / Geometry.SECTOR_SIZE)
        .put32(MetadataFormat.EXTENT_TYPE, segment.zeros() ? MetadataFormat.TYPE_ZERO : 0)
        .put64(MetadataFormat.EXTENT_FIRST_SECTOR, segment.position() / Geometry.SECTOR_SIZE)
        .put32(MetadataFormat.EXTENT_STORE, segment.store());
  }

  private static Struct group(PartitionGroup group) {
    return new Struct(Table.GROUPS.entrySize)
        .put(0, ByteText.encode(group.name()))
        .put64(MetadataFormat.GROUP_MAXIMUM_SIZE, group.maximumSize());
  }

  private static Struct store(Store store) {
    return new Struct(Table.STORES.entrySize)
        .put64(MetadataFormat.STORE_FIRST_SECTOR, store.start() / Geometry.SECTOR_SIZE)
        .put32(MetadataFormat.STORE_ALIGNMENT, store.alignment())
        .put32(MetadataFormat.STORE_ALIGNMENT_OFFSET, store.alignmentOffset())
        .put64(MetadataFormat.STORE_SIZE, store.size())
        .put(MetadataFormat.STORE_NAME, ByteText.encode(store.name()));
  }
}
