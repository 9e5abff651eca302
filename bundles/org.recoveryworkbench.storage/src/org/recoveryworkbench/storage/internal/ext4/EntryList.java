package org.recoveryworkbench.storage.internal.ext4;

import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/**
 * Directory entries that fill a range of bytes. Each record states its length, which includes the
 * gap up to the next.
 *
 * @param owner the directory's inode, for messages
 */
record EntryList(long owner, Struct bytes, int start, int end) {
  private static final int INODE = 0;
  private static final int RECORD_LENGTH = 4;
  private static final int NAME_LENGTH = 6;
  private static final int TYPE = 7;

  List<Entry> entries() throws Refusal {
    List<Entry> entries = new ArrayList<>();
    for (int at = start; at < end; at = next(at)) {
      if (used(at) > 0) {
        byte[] name = bytes.copy(at + Entry.HEADER_SIZE, bytes.u8(at + NAME_LENGTH));
        entries.add(new Entry(name, bytes.u32(at + INODE), bytes.u8(at + TYPE)));
      }
    }
    return entries;
  }

  /** Puts an entry in the first gap that is large enough, and tells whether there was one. */
  boolean add(Entry entry) throws Refusal {
    for (int at = start; at < end; at = next(at)) {
      int used = used(at);
      int gap = next(at) - at - used;
      if (gap >= entry.size()) {
        bytes.put16(at + RECORD_LENGTH, used);
        put(at + used, entry, gap);
        return true;
      }
    }
    return false;
  }

  void remove(byte[] name) throws Refusal {
    int found = find(name);
    int previous = start;
    while (next(previous) < found) {
      previous = next(previous);
    }
    bytes.put16(previous + RECORD_LENGTH, next(found) - previous).put32(found + INODE, 0);
  }

  void repoint(byte[] name, long inode) throws Refusal {
    bytes.put32(find(name) + INODE, inode);
  }

  /** Replaces all entries by some that fit. */
  void fill(List<Entry> entries) {
    bytes.clear(start, end - start).put16(start + RECORD_LENGTH, end - start);
    int at = start;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      put(at, entry, i == entries.size() - 1 ? end - at : entry.size());
      at += entry.size();
    }
  }

  /** Tells whether one unused record covers everything. */
  boolean isBlank() throws Refusal {
    return used(start) == 0 && next(start) == end;
  }

  private int find(byte[] name) throws Refusal {
    for (int at = start; at < end; at = next(at)) {
      if (used(at) > 0
          && bytes.u8(at + NAME_LENGTH) == name.length
          && bytes.holds(at + Entry.HEADER_SIZE, name)) {
        return at;
      }
    }
    throw Refusal.damaged("directory inode %d lacks its entry %s", owner, ByteText.decode(name));
  }

  private void put(int at, Entry entry, int recordLength) {
    bytes.put32(at + INODE, entry.inode()).put16(at + RECORD_LENGTH, recordLength);
    bytes.put8(at + NAME_LENGTH, entry.name().length).put8(at + TYPE, entry.typeCode());
    bytes.put(at + Entry.HEADER_SIZE, entry.name());
  }

  /** Returns how much of a record is taken by its entry. */
  private int used(int at) throws Refusal {
    next(at);
    return bytes.bits32(at + INODE) == 0 ? 0 : Entry.sizeFor(bytes.u8(at + NAME_LENGTH));
  }

  private int next(int at) throws Refusal {
    int length = at + Entry.HEADER_SIZE <= end ? bytes.u16(at + RECORD_LENGTH) : 0;
    if (length < Entry.HEADER_SIZE
        || length % 4 != 0
        || length > end - at
        || length < Entry.sizeFor(bytes.u8(at + NAME_LENGTH))) {
      throw Refusal.damaged("directory inode %d has a malformed entry", owner);
    }
    return at + length;
  }
}
