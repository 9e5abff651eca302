package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/**
 * The extended attributes of an inode. They lie in the inode while there is room, then in one
 * block, which inodes with equal attributes may share. The caller writes the inode back.
 */
final class Attributes {
  private static final int MAGIC_NUMBER = 0xEA020000;
  private static final int BLOCK_REFERENCES = 4;
  private static final int BLOCK_COUNT = 8;
  private static final int BLOCK_HASH = 12;
  private static final int BLOCK_CHECKSUM = 16;
  private static final int BLOCK_HEADER_SIZE = 32;

  private final Volume volume;
  private final Inode inode;
  private final List<Attribute> attributes = new ArrayList<>();

  Attributes(Volume volume, Inode inode) throws IOException {
    this.volume = volume;
    this.inode = inode;
    AttributeArea inInode = inodeArea();
    if (inInode.room() > 0 && inode.fields().bits32(inode.fieldsEnd()) == MAGIC_NUMBER) {
      attributes.addAll(inInode.read(inode));
    }
    if (inode.attributeBlock() != 0) {
      attributes.addAll(blockArea(readBlock()).read(inode));
    }
  }

  SortedMap<String, byte[]> listed() {
    SortedMap<String, byte[]> byName = new TreeMap<>();
    for (Attribute attribute : attributes) {
      if (attribute.isListed()) {
        byName.put(attribute.name(), attribute.value());
      }
    }
    return byName;
  }

  Optional<byte[]> get(String name) {
    return attributes.stream().filter(a -> a.name().equals(name)).findFirst().map(Attribute::value);
  }

  void set(String name, byte[] value) throws IOException {
    attributes.removeIf(attribute -> attribute.name().equals(name));
    attributes.add(Attribute.of(name, value));
    volume.require(Feature.EXT_ATTR);
    store();
  }

  void remove(String name) throws IOException {
    if (attributes.removeIf(attribute -> attribute.name().equals(name))) {
      store();
    }
  }

  /** Lets go of the block, which is freed unless other inodes share it. */
  void releaseBlock() throws IOException {
    long block = inode.attributeBlock();
    if (block == 0) {
      return;
    }
    if (isShared()) {
      Struct bytes = volume.transaction.edit(block);
      seal(block, bytes.put32(BLOCK_REFERENCES, bytes.u32(BLOCK_REFERENCES) - 1));
      inode.addBlocks(-1, volume.blockSize);
    } else {
      volume.free(inode, block, 1);
    }
    inode.setAttributeBlock(0);
  }

  private void store() throws IOException {
    inode.claimExtraFields();
    AttributeArea area = inodeArea();
    List<Attribute> inInode = new ArrayList<>();
    List<Attribute> inBlock = new ArrayList<>();
    // Inline data is looked for in the inode only, so it gets its room first.
    attributes.sort(Comparator.comparing(Attribute::isListed));
    int room = area.room();
    for (Attribute attribute : attributes) {
      boolean fits = AttributeArea.sizeOf(attribute) <= room;
      (fits ? inInode : inBlock).add(attribute);
      room -= fits ? AttributeArea.sizeOf(attribute) : 0;
    }
    if (area.room() > 0) {
      inode.fields().put32(inode.fieldsEnd(), inInode.isEmpty() ? 0 : MAGIC_NUMBER);
      area.write(inInode);
    }
    if (inBlock.isEmpty() || inode.attributeBlock() != 0 && isShared()) {
      releaseBlock();
    }
    if (!inBlock.isEmpty()) {
      storeInBlock(inBlock);
    }
  }

  private void storeInBlock(List<Attribute> inBlock) throws IOException {
    if (inode.attributeBlock() == 0) {
      inode.setAttributeBlock(volume.allocateBlock(inode));
    }
    Struct bytes = volume.transaction.create(inode.attributeBlock());
    AttributeArea area = blockArea(bytes);
    if (inBlock.stream().mapToLong(AttributeArea::sizeOf).sum() > area.room()) {
      throw new Refusal(Errno.ENOSPC, "the attributes of a file must fit in one block");
    }
    inBlock.sort(Attribute.BLOCK_ORDER);
    area.write(inBlock);
    int hash = 0;
    for (Attribute attribute : inBlock) {
      hash = Integer.rotateLeft(hash, 16) ^ attribute.hash();
    }
    bytes.put32(0, MAGIC_NUMBER).put32(BLOCK_REFERENCES, 1).put32(BLOCK_COUNT, 1);
    seal(inode.attributeBlock(), bytes.put32(BLOCK_HASH, hash));
  }

  private boolean isShared() throws IOException {
    return readBlock().u32(BLOCK_REFERENCES) > 1;
  }

  private Struct readBlock() throws IOException {
    long block = inode.attributeBlock();
    volume.checkBlocks(inode, block, 1);
    Struct bytes = volume.transaction.read(block);
    Struct resealed = seal(block, new Struct(bytes.bytes().clone()));
    if (bytes.bits32(0) != MAGIC_NUMBER || !bytes.holds(0, resealed.bytes())) {
      throw Refusal.damaged("block %d does not hold the attributes of an inode", block);
    }
    return bytes;
  }

  private Struct seal(long block, Struct bytes) {
    if (volume.checksums.enabled()) {
      int start = Checksums.crc32c(volume.checksums.seed(), block, Long.BYTES);
      bytes.put32(BLOCK_CHECKSUM, 0);
      bytes.put32(BLOCK_CHECKSUM, Checksums.crc32c(start, bytes.bytes(), bytes.size()));
    }
    return bytes;
  }

  private AttributeArea inodeArea() {
    int start = inode.fieldsEnd() + Integer.BYTES;
    return new AttributeArea(inode.fields(), start, start);
  }

  private static AttributeArea blockArea(Struct bytes) {
    return new AttributeArea(bytes, BLOCK_HEADER_SIZE, 0);
  }
}
