package org.recoveryworkbench.storage.internal.superimage;

import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.storage.internal.superimage.MetadataFormat.Table;
import org.recoveryworkbench.storage.internal.superimage.MetadataFormat.Version;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** Reads one copy of the metadata. Messages are clauses about the super partition. */
final class MetadataReader {
  private static final long MAX_SECTORS = 1L << 40;
  private static final int PARTITION_SLOT_SUFFIXED = 0x2;
  private static final int SLOT_SUFFIXED = 0x1;

  private final Struct header;
  private final Struct tables;
  private final Version version;
  private final String slotSuffix;

  MetadataReader(Struct copy, int slot) throws InputException {
    check(copy.bits32(0) == MetadataFormat.MAGIC_NUMBER, "its metadata is missing");
    int major = copy.u16(MetadataFormat.MAJOR_VERSION);
    int minor = copy.u16(MetadataFormat.MINOR_VERSION);
    check(
        major == MetadataFormat.MAJOR && minor <= MetadataFormat.NEWEST_MINOR,
        "its metadata has the unknown version " + major + "." + minor);
    version = new Version(minor, copy.bits32(MetadataFormat.HEADER_FLAGS));
    int headerSize = version.headerSize();
    header = new Struct(copy.copy(0, headerSize));
    long tablesSize = header.u32(MetadataFormat.TABLES_SIZE);
    check(
        header.u32(MetadataFormat.HEADER_SIZE) == headerSize
            && Seals.isSealed(header, MetadataFormat.HEADER_CHECKSUM)
            && tablesSize <= copy.size() - headerSize,
        "the header of its metadata is damaged");
    tables = new Struct(copy.copy(headerSize, (int) tablesSize));
    check(
        header.holds(MetadataFormat.TABLES_CHECKSUM, Seals.sha256(tables.bytes())),
        "the tables of its metadata have a wrong checksum");
    slotSuffix = slot == 0 ? "_a" : "_b";
  }

  Layout read(Geometry geometry) throws InputException {
    List<Store> stores = new ArrayList<>();
    for (Struct entry : entries(Table.STORES)) {
      stores.add(store(entry));
    }
    check(!stores.isEmpty(), "its metadata names no physical partition");
    check(stores.get(0).start() >= geometry.end(), "its partitions overlap its metadata");
    List<PartitionGroup> groups = new ArrayList<>();
    for (Struct entry : entries(Table.GROUPS)) {
      boolean suffixed = (entry.bits32(MetadataFormat.GROUP_FLAGS) & SLOT_SUFFIXED) != 0;
      long limit = entry.u64(MetadataFormat.GROUP_MAXIMUM_SIZE);
      groups.add(new PartitionGroup(name(entry, 0, suffixed), limit < 0 ? Long.MAX_VALUE : limit));
    }
    List<Segment> segments = new ArrayList<>();
    for (Struct entry : entries(Table.EXTENTS)) {
      segments.add(segment(entry, stores));
    }
    List<LogicalPartition> partitions = new ArrayList<>();
    long unclaimed = segments.size();
    for (Struct entry : entries(Table.PARTITIONS)) {
      unclaimed -= entry.u32(MetadataFormat.PARTITION_EXTENTS);
      check(unclaimed >= 0, "its partitions have more extents than its metadata");
      partitions.add(partition(entry, segments, groups));
    }
    return new Layout(version, geometry.blockSize(), stores, groups, partitions);
  }

  private Store store(Struct entry) throws InputException {
    boolean suffixed = (entry.bits32(MetadataFormat.STORE_FLAGS) & SLOT_SUFFIXED) != 0;
    Store store =
        new Store(
            name(entry, MetadataFormat.STORE_NAME, suffixed),
            bytes(entry.u64(MetadataFormat.STORE_FIRST_SECTOR)),
            entry.u64(MetadataFormat.STORE_SIZE),
            entry.u32(MetadataFormat.STORE_ALIGNMENT),
            entry.u32(MetadataFormat.STORE_ALIGNMENT_OFFSET));
    check(store.start() <= store.size(), "its metadata leaves no room for partitions");
    return store;
  }

  private static Segment segment(Struct entry, List<Store> stores) throws InputException {
    long type = entry.u32(MetadataFormat.EXTENT_TYPE);
    long length = bytes(entry.u64(MetadataFormat.EXTENT_SECTORS));
    if (type == MetadataFormat.TYPE_ZERO) {
      return new Segment(0, length, true, 0);
    }
    long index = entry.u32(MetadataFormat.EXTENT_STORE);
    check(type == 0 && index < stores.size(), "an extent has an unknown type or place");
    Store store = stores.get((int) index);
    long position = bytes(entry.u64(MetadataFormat.EXTENT_FIRST_SECTOR));
    check(
        position >= store.start() && position + length <= store.size(),
        "an extent lies outside " + store.name());
    return new Segment(position, length, false, (int) index);
  }

  private LogicalPartition partition(
      Struct entry, List<Segment> segments, List<PartitionGroup> groups) throws InputException {
    int attributes = entry.bits32(MetadataFormat.PARTITION_ATTRIBUTES);
    String name = name(entry, 0, (attributes & PARTITION_SLOT_SUFFIXED) != 0);
    long first = entry.u32(MetadataFormat.PARTITION_FIRST_EXTENT);
    long end = first + entry.u32(MetadataFormat.PARTITION_EXTENTS);
    long group = entry.u32(MetadataFormat.PARTITION_GROUP);
    check(end <= segments.size(), "the extents of " + name + " are missing");
    check(group < groups.size(), "the group of " + name + " is missing");
    List<Segment> own = List.copyOf(segments.subList((int) first, (int) end));
    bytes(own.stream().mapToLong(segment -> segment.length() / Geometry.SECTOR_SIZE).sum());
    return new LogicalPartition(
        name, groups.get((int) group).name(), attributes & ~PARTITION_SLOT_SUFFIXED, own);
  }

  private List<Struct> entries(Table table) throws InputException {
    long offset = header.u32(table.descriptor);
    long count = header.u32(table.descriptor + MetadataFormat.DESCRIPTOR_COUNT);
    check(
        header.u32(table.descriptor + MetadataFormat.DESCRIPTOR_ENTRY_SIZE) == table.entrySize
            && offset + count * table.entrySize <= tables.size(),
        "a table of its metadata is malformed");
    List<Struct> entries = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      entries.add(new Struct(tables.copy((int) offset + i * table.entrySize, table.entrySize)));
    }
    return entries;
  }

  private String name(Struct entry, int offset, boolean suffixed) throws InputException {
    String name = entry.text(offset, MetadataFormat.NAME_SIZE) + (suffixed ? slotSuffix : "");
    check(Layout.isValidName(name), "a name in its metadata is empty or too long");
    return name;
  }

  private static long bytes(long sectors) throws InputException {
    check(sectors >= 0 && sectors <= MAX_SECTORS, "a size in its metadata is too large");
    return sectors * Geometry.SECTOR_SIZE;
  }

  private static void check(boolean valid, String otherwise) throws InputException {
    if (!valid) {
      throw new InputException(otherwise);
    }
  }
}
