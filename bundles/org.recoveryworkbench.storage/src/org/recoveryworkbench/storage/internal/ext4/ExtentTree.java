package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/**
 * The block map of ext4. A change reads all extents and builds the tree anew in the blocks that it
 * had: files have few extents, and only bytes that differ are written.
 */
final class ExtentTree implements BlockMap {
  private static final int MAGIC_NUMBER = 0xF30A;
  private static final int MAX_DEPTH = 5;
  private static final long CAPACITY = 0xFFFFFFFFL;

  /** The longest extent. A larger length stands for this much less, not yet written. */
  private static final int LONGEST = 32768;

  /** The size of a node's header and of each of its entries. */
  private static final int SLOT_SIZE = 12;

  private static final int HEADER_MAGIC = 0;
  private static final int HEADER_ENTRIES = 2;
  private static final int HEADER_MAX = 4;
  private static final int HEADER_DEPTH = 6;
  private static final int ENTRY_LOGICAL = 0;
  private static final int EXTENT_LENGTH = 4;
  private static final int EXTENT_START_HI = 6;
  private static final int EXTENT_START = 8;
  private static final int INDEX_CHILD = 4;
  private static final int INDEX_CHILD_HI = 8;

  /** What a walk finds: the extents, and the blocks of the tree itself, children first. */
  private record Contents(List<Run> runs, Deque<Long> nodes) {}

  private final Volume volume;
  private final Inode inode;

  ExtentTree(Volume volume, Inode inode) {
    this.volume = volume;
    this.inode = inode;
  }

  static byte[] emptyRoot() {
    return fill(new Struct(Inode.MAP_SIZE), 0, List.of()).bytes();
  }

  @Override
  public long capacity() {
    return CAPACITY;
  }

  @Override
  public List<Run> runs(long from, long to) throws IOException {
    List<Run> found = new ArrayList<>();
    for (Run run : read().runs()) {
      run.clip(from, to).appendTo(found, CAPACITY);
    }
    return found;
  }

  @Override
  public void assign(List<Run> runs) throws IOException {
    Contents old = read();
    List<Run> merged = new ArrayList<>();
    Deque<Run> rest = new ArrayDeque<>(old.runs());
    for (Run run : runs) {
      while (!rest.isEmpty() && rest.getFirst().logical() < run.end()) {
        Run next = rest.removeFirst();
        append(next.clip(0, run.logical()), merged);
        if (next.end() > run.end()) {
          rest.addFirst(next.clip(run.end(), CAPACITY));
        }
      }
      append(run, merged);
    }
    rest.forEach(run -> append(run, merged));
    BlockMap.checkCount(merged);
    write(merged, old.nodes());
  }

  @Override
  public void truncate(long from) throws IOException {
    Contents old = read();
    List<Run> kept = new ArrayList<>();
    for (Run run : old.runs()) {
      append(run.clip(0, from), kept);
      Run cut = run.clip(from, CAPACITY);
      if (cut.length() > 0) {
        volume.free(inode, cut.physical(), cut.length());
      }
    }
    write(kept, old.nodes());
  }

  private static void append(Run run, List<Run> extents) {
    int longest = run.written() ? LONGEST : LONGEST - 1;
    for (long start = run.logical(); start < run.end(); start += longest) {
      run.clip(start, start + longest).appendTo(extents, longest);
    }
  }

  private Contents read() throws IOException {
    Contents contents = new Contents(new ArrayList<>(), new ArrayDeque<>());
    Struct root = inode.map();
    check(root.u16(HEADER_DEPTH) <= MAX_DEPTH && hasHeader(root, root.u16(HEADER_DEPTH)));
    walk(root, contents);
    return contents;
  }

  /** Ends on any input: depths fall, no child is empty, and extents only go forward. */
  private void walk(Struct node, Contents contents) throws IOException {
    int depth = node.u16(HEADER_DEPTH);
    for (int slot = 1; slot <= node.u16(HEADER_ENTRIES); slot++) {
      int at = slot * SLOT_SIZE;
      if (depth == 0) {
        addExtent(node, at, contents.runs());
        continue;
      }
      long block = node.u32(at + INDEX_CHILD) | (long) node.u16(at + INDEX_CHILD_HI) << 32;
      volume.checkBlocks(inode, block, 1);
      Struct child = volume.transaction.read(block);
      check(hasHeader(child, depth - 1) && child.u16(HEADER_ENTRIES) > 0);
      check(volume.checksums.isSealed(inode, child, tail(child), tail(child)));
      walk(child, contents);
      contents.nodes().add(block);
    }
  }

  private void addExtent(Struct leaf, int at, List<Run> runs) throws Refusal {
    int length = leaf.u16(at + EXTENT_LENGTH);
    Run run =
        new Run(
            leaf.u32(at + ENTRY_LOGICAL),
            leaf.u32(at + EXTENT_START) | (long) leaf.u16(at + EXTENT_START_HI) << 32,
            length <= LONGEST ? length : length - LONGEST,
            length <= LONGEST);
    check(length > 0 && run.end() <= CAPACITY);
    check(runs.isEmpty() || runs.get(runs.size() - 1).end() <= run.logical());
    volume.checkBlocks(inode, run.physical(), run.length());
    runs.add(run);
    BlockMap.checkCount(runs);
  }

  private void write(List<Run> extents, Deque<Long> spareNodes) throws IOException {
    // Above the leaves, a run stands for a child: its first block of the file, and where it lies.
    List<Run> level = extents;
    int depth = 0;
    int perNode = slots(volume.blockSize);
    for (; level.size() > slots(Inode.MAP_SIZE); depth++) {
      List<Run> parents = new ArrayList<>();
      for (int first = 0; first < level.size(); first += perNode) {
        boolean reused = !spareNodes.isEmpty();
        long block = reused ? spareNodes.removeFirst() : volume.allocateBlock(inode);
        Struct node = reused ? volume.transaction.edit(block) : volume.transaction.create(block);
        fill(node, depth, level.subList(first, Math.min(level.size(), first + perNode)));
        volume.checksums.seal(inode, node, tail(node), tail(node));
        parents.add(new Run(level.get(first).logical(), block, 1, true));
      }
      level = parents;
    }
    inode.setMap(fill(new Struct(Inode.MAP_SIZE), depth, level).bytes());
    for (long block : spareNodes) {
      volume.free(inode, block, 1);
    }
  }

  private static Struct fill(Struct node, int depth, List<Run> entries) {
    node.clear(0, node.size()).put16(HEADER_MAGIC, MAGIC_NUMBER).put16(HEADER_DEPTH, depth);
    node.put16(HEADER_ENTRIES, entries.size()).put16(HEADER_MAX, slots(node.size()));
    int at = SLOT_SIZE;
    for (Run run : entries) {
      node.put32(at + ENTRY_LOGICAL, run.logical());
      if (depth == 0) {
        node.put16(at + EXTENT_LENGTH, run.length() + (run.written() ? 0 : LONGEST));
        node.put32(at + EXTENT_START, run.physical());
        node.put16(at + EXTENT_START_HI, run.physical() >> 32);
      } else {
        node.put32(at + INDEX_CHILD, run.physical());
        node.put16(at + INDEX_CHILD_HI, run.physical() >> 32);
      }
      at += SLOT_SIZE;
    }
    return node;
  }

  private static boolean hasHeader(Struct node, int depth) {
    return node.u16(HEADER_MAGIC) == MAGIC_NUMBER
        && node.u16(HEADER_DEPTH) == depth
        && node.u16(HEADER_ENTRIES) <= node.u16(HEADER_MAX)
        && node.u16(HEADER_MAX) <= slots(node.size());
  }

  private static int slots(int nodeSize) {
    return nodeSize / SLOT_SIZE - 1;
  }

  private static int tail(Struct node) {
    return (node.u16(HEADER_MAX) + 1) * SLOT_SIZE;
  }

  private void check(boolean valid) throws Refusal {
    if (!valid) {
      throw Refusal.damaged("the extent tree of inode %d is malformed", inode.number());
    }
  }
}
