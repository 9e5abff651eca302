package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/**
 * The names in a directory. They are all kept in memory, because most Android images have no hash
 * index to find one by. Methods that change it take its inode, which the caller writes back.
 */
final class Directory {
  static final int MAX_ENTRIES = 500_000;

  private static final byte[] DOT = {'.'};
  private static final byte[] DOT_DOT = {'.', '.'};

  /** What a name stands for, and the block that holds it. */
  private record Target(long inode, long block) {}

  private final Volume volume;
  private final DirectoryBlocks blocks;
  private final Map<String, Target> targets = new HashMap<>();

  /** The blocks that may have room, so that adding a name does not search them all. */
  private final TreeSet<Long> roomy = new TreeSet<>();

  Directory(Volume volume, Inode inode) throws IOException {
    this.volume = volume;
    if (inode.has(Inode.FLAG_ENCRYPTED)) {
      throw new Refusal(Errno.EOPNOTSUPP, "the directory is encrypted");
    }
    blocks = new DirectoryBlocks(volume, inode);
    if (inode.has(Inode.FLAG_INLINE_DATA)) {
      load(inlineEntries(inode, InlineData.read(volume, inode)), 0);
    }
    for (long number : blocks.numbers()) {
      Struct block = blocks.read(number);
      if (!isIndexed(inode) || number > 0 && !blocks.disguiseOf(block).isBlank()) {
        blocks.checkLeaf(inode, block);
        load(blocks.entriesOf(block).entries(), number);
        roomy.add(number);
      }
    }
  }

  /** Gives a directory that has no blocks its first, with {@code .} and {@code ..}. */
  void initialise(Inode inode, long parent) throws IOException {
    int type = typeCode(FileType.DIRECTORY);
    long first = blocks.append(inode);
    fill(
        inode,
        first,
        List.of(new Entry(DOT, inode.number(), type), new Entry(DOT_DOT, parent, type)));
    roomy.add(first);
  }

  Set<String> names() {
    return targets.keySet();
  }

  OptionalLong find(String name) {
    Target target = targets.get(name);
    return target == null ? OptionalLong.empty() : OptionalLong.of(target.inode());
  }

  void add(Inode inode, String name, Inode child) throws IOException {
    Entry entry = new Entry(ByteText.encode(name), child.number(), typeCode(child.type()));
    if (entry.name().length > Entry.MAX_NAME) {
      throw new Refusal(Errno.ENAMETOOLONG);
    }
    if (inode.has(Inode.FLAG_CASEFOLDED)) {
      throw new Refusal(Errno.EOPNOTSUPP, "names cannot be added to a casefolded directory");
    }
    if (targets.size() >= MAX_ENTRIES) {
      throw new Refusal(Errno.ENOSPC, "a directory can have " + MAX_ENTRIES + " entries");
    }
    moveOutOfInode(inode);
    if (isIndexed(inode)) {
      index(inode).add(entry);
    } else {
      addUnindexed(inode, entry);
    }
    inode.touch(volume.now());
  }

  void remove(Inode inode, String name) throws IOException {
    moveOutOfInode(inode);
    Target target = targets.get(name);
    if (target == null) {
      throw new Refusal(Errno.ENOENT);
    }
    Struct block = blocks.edit(target.block());
    targets.remove(name);
    blocks.entriesOf(block).remove(ByteText.encode(name));
    blocks.sealLeaf(inode, block);
    roomy.add(target.block());
    inode.touch(volume.now());
  }

  void setParent(Inode inode, long parent) throws IOException {
    moveOutOfInode(inode);
    Struct block = blocks.edit(0);
    if (isIndexed(inode)) {
      blocks.disguiseOf(block).repoint(DOT_DOT, parent);
      index(inode).sealRoot();
    } else {
      blocks.entriesOf(block).repoint(DOT_DOT, parent);
      blocks.sealLeaf(inode, block);
    }
  }

  /** Puts an entry in a block of entries, and tells whether it had room. */
  boolean addTo(Inode inode, long number, Entry entry) throws IOException {
    Struct block = blocks.edit(number);
    if (!blocks.entriesOf(block).add(entry)) {
      return false;
    }
    blocks.sealLeaf(inode, block);
    load(List.of(entry), number);
    return true;
  }

  /** Makes a block hold just some entries, which may come from other blocks. */
  void fill(Inode inode, long number, List<Entry> entries) throws IOException {
    Struct block = blocks.edit(number);
    blocks.entriesOf(block).fill(entries);
    blocks.sealLeaf(inode, block);
    load(entries, number);
  }

  private void addUnindexed(Inode inode, Entry entry) throws IOException {
    for (; !roomy.isEmpty(); roomy.pollFirst()) {
      if (addTo(inode, roomy.first(), entry)) {
        return;
      }
    }
    // As in the kernel, a directory gets its index when it outgrows its first block.
    if (blocks.numbers().size() == 1 && volume.superblock.has(Feature.DIR_INDEX)) {
      index(inode).create().add(entry);
      return;
    }
    long number = blocks.append(inode);
    fill(inode, number, List.of(entry));
    roomy.add(number);
  }

  private void moveOutOfInode(Inode inode) throws IOException {
    if (inode.has(Inode.FLAG_INLINE_DATA)) {
      byte[] inline = InlineData.take(volume, inode);
      inode.setSize(0);
      initialise(inode, new Struct(inline).u32(0));
      for (Entry entry : inlineEntries(inode, inline)) {
        add(inode, ByteText.decode(entry.name()), volume.readInode(entry.inode()));
      }
    }
  }

  /** An inline directory is its parent's number, then two lists of entries. */
  private static List<Entry> inlineEntries(Inode inode, byte[] inline) throws Refusal {
    Struct bytes = new Struct(inline);
    List<Entry> entries =
        new EntryList(inode.number(), bytes, Integer.BYTES, Inode.MAP_SIZE).entries();
    entries.addAll(new EntryList(inode.number(), bytes, Inode.MAP_SIZE, inline.length).entries());
    return entries;
  }

  private void load(List<Entry> entries, long block) throws Refusal {
    for (Entry entry : entries) {
      String name = ByteText.decode(entry.name());
      if (name.isEmpty() || name.indexOf('/') >= 0 || name.indexOf('\0') >= 0) {
        throw Refusal.damaged("the name of inode %d is not a file name", entry.inode());
      }
      if (!name.equals(".") && !name.equals("..")) {
        targets.put(name, new Target(entry.inode(), block));
      }
    }
    if (targets.size() > MAX_ENTRIES) {
      throw new Refusal(Errno.EFBIG, "the directory has more than " + MAX_ENTRIES + " entries");
    }
  }

  private HashIndex index(Inode inode) {
    return new HashIndex(volume, inode, this, blocks);
  }

  private static boolean isIndexed(Inode inode) {
    return inode.has(Inode.FLAG_INDEXED);
  }

  private int typeCode(FileType type) {
    return volume.superblock.has(Feature.FILETYPE) ? type.ordinal() : 0;
  }
}
