package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** Adds names to a hashed directory, where each must lie in the block that its hash leads to. */
final class HashIndex {
  private static final int ROOT_HASH_VERSION = 28;
  private static final int ROOT_INFO_LENGTH = 29;
  private static final int ROOT_LEVELS = 30;
  private static final int INFO_LENGTH = 8;

  /** Marks a block whose first hash also occurs in the block before it. */
  private static final int CONTINUED = 1;

  /** A node on the way to a block of entries, and the pair that leads on. */
  private record Step(IndexNode node, int slot) {
    long child() {
      return node.child(slot);
    }
  }

  /** An entry with the hash of its name. */
  private record Hashed(long hash, Entry entry) {}

  private final Volume volume;
  private final Inode inode;
  private final Directory directory;
  private final DirectoryBlocks blocks;
  private final Checksums checksums;

  HashIndex(Volume volume, Inode inode, Directory directory, DirectoryBlocks blocks) {
    this.volume = volume;
    this.inode = inode;
    this.directory = directory;
    this.blocks = blocks;
    checksums = volume.checksums;
  }

  /** Turns the only block of a directory into the root of an index. */
  HashIndex create() throws IOException {
    Struct first = blocks.edit(0);
    List<Entry> entries = blocks.entriesOf(first).entries();
    check(entries.size() >= 2 && entries.get(0).size() + entries.get(1).size() < ROOT_HASH_VERSION);
    long leaf = blocks.append(inode);
    directory.fill(inode, leaf, entries.subList(2, entries.size()));
    blocks.disguiseOf(first).fill(entries.subList(0, 2));
    first.put8(ROOT_HASH_VERSION, volume.superblock.fields().u8(Superblock.HASH_VERSION));
    first.put8(ROOT_INFO_LENGTH, INFO_LENGTH);
    new IndexNode(first, IndexNode.ROOT_START).initialise(leaf, checksums);
    inode.setFlag(Inode.FLAG_INDEXED, true);
    sealRoot();
    return this;
  }

  void add(Entry entry) throws IOException {
    NameHash function = new NameHash(volume.superblock, root().bytes().u8(ROOT_HASH_VERSION));
    long hash = function.of(entry.name());
    List<Step> path = pathTo(hash);
    if (directory.addTo(inode, last(path).child(), entry)) {
      return;
    }
    for (int round = 0; last(path).node().isFull(); round++) {
      check(round <= maxLevels());
      makeRoom(path);
      path = pathTo(hash);
    }
    splitLeaf(last(path), entry, function);
  }

  void sealRoot() throws IOException {
    root().seal(inode, checksums);
  }

  private List<Step> pathTo(long hash) throws IOException {
    IndexNode node = root();
    int levels = node.bytes().u8(ROOT_LEVELS);
    check(levels <= maxLevels());
    List<Step> path = new ArrayList<>();
    while (true) {
      path.add(new Step(node, node.slotFor(hash)));
      check(last(path).child() != 0);
      if (path.size() > levels) {
        return path;
      }
      node = checked(new IndexNode(blocks.edit(last(path).child()), IndexNode.INNER_START));
    }
  }

  private void splitLeaf(Step step, Entry added, NameHash function) throws IOException {
    List<Hashed> all = new ArrayList<>(List.of(new Hashed(function.of(added.name()), added)));
    for (Entry entry : blocks.entriesOf(blocks.read(step.child())).entries()) {
      all.add(new Hashed(function.of(entry.name()), entry));
    }
    all.sort(Comparator.comparingLong(Hashed::hash));
    List<Entry> entries = all.stream().map(Hashed::entry).toList();
    int half = entries.stream().mapToInt(Entry::size).sum() / 2;
    int split = 1;
    for (int size = entries.get(0).size(); size + entries.get(split).size() <= half; split++) {
      size += entries.get(split).size();
    }
    long upper = blocks.append(inode);
    directory.fill(inode, step.child(), entries.subList(0, split));
    directory.fill(inode, upper, entries.subList(split, entries.size()));
    long hash = all.get(split).hash();
    link(step, hash == all.get(split - 1).hash() ? hash | CONTINUED : hash, upper);
  }

  /**
   * Splits the highest of the full nodes that end the path, or adds a level if that is the root.
   */
  private void makeRoom(List<Step> path) throws IOException {
    int level = path.size() - 1;
    while (level > 0 && path.get(level - 1).node().isFull()) {
      level--;
    }
    if (level == 0 && path.size() > maxLevels()) {
      throw new Refusal(Errno.ENOSPC, "the directory's index is full");
    }
    IndexNode full = path.get(level).node();
    long number = blocks.append(inode);
    IndexNode added = new IndexNode(blocks.edit(number), IndexNode.INNER_START);
    blocks.disguiseOf(added.bytes()).fill(List.of());
    if (level == 0) {
      full.moveTo(added, 0, checksums);
      full.initialise(number, checksums);
      full.bytes().put8(ROOT_LEVELS, path.size());
    } else {
      int half = full.count() / 2;
      link(path.get(level - 1), full.hash(half), number);
      full.moveTo(added, half, checksums);
    }
    full.seal(inode, checksums);
    added.seal(inode, checksums);
  }

  private void link(Step after, long hash, long child) throws Refusal {
    checked(after.node()).insertAfter(after.slot(), hash, child);
    after.node().seal(inode, checksums);
  }

  private IndexNode root() throws IOException {
    return checked(new IndexNode(blocks.edit(0), IndexNode.ROOT_START));
  }

  private IndexNode checked(IndexNode node) throws Refusal {
    check(node.isWellFormed(checksums));
    return node;
  }

  private int maxLevels() {
    return volume.superblock.has(Feature.LARGE_DIR) ? 2 : 1;
  }

  private static Step last(List<Step> path) {
    return path.get(path.size() - 1);
  }

  private void check(boolean valid) throws Refusal {
    if (!valid) {
      throw Refusal.damaged("the index of directory inode %d is malformed", inode.number());
    }
  }
}
