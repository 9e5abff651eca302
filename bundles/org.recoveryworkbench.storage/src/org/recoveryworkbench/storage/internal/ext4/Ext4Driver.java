package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.FileSystem.Extent;
import org.recoveryworkbench.storage.internal.fs.FileSystem.Usage;
import org.recoveryworkbench.storage.internal.vfs.Driver;
import org.recoveryworkbench.storage.internal.vfs.Refusal;

/** The operations on an ext2, ext3 or ext4 volume. Nodes are inode numbers. */
final class Ext4Driver implements Driver {
  private static final int LINK_MODE = 0777;

  /** A change to the copy of an inode. */
  private interface Edit {
    void apply(Inode inode) throws IOException;
  }

  private final Volume volume;
  private final Directories directories;
  private final Optional<String> whyReadOnly;

  Ext4Driver(Volume volume) throws IOException {
    this.volume = volume;
    directories = new Directories(volume);
    whyReadOnly = volume.superblock.whyReadOnly();
    if (!volume.readInode(Inode.ROOT).isDirectory()) {
      throw Refusal.damaged("the root inode is no directory");
    }
  }

  @Override
  public String type() {
    return volume.superblock.type();
  }

  @Override
  public Optional<String> whyReadOnly() {
    return whyReadOnly;
  }

  @Override
  public Usage usage() throws IOException {
    long freeClusters = 0;
    for (long group = 0; group < volume.superblock.groupCount(); group++) {
      freeClusters += volume.groups.read(group).get(Group.Field.FREE_BLOCKS);
    }
    long total = volume.superblock.blockCount() * volume.blockSize;
    return new Usage(total, Math.min(total, freeClusters * volume.superblock.clusterSize()));
  }

  @Override
  public long root() {
    return Inode.ROOT;
  }

  @Override
  public OptionalLong find(Place place) throws IOException {
    return directories.find(place);
  }

  @Override
  public FileStatus status(long node) throws IOException {
    return volume.readInode(node).status();
  }

  @Override
  public Collection<String> names(long directory) throws IOException {
    return directories.names(directory);
  }

  @Override
  public ByteSource content(long file) throws IOException {
    return data(volume.readInode(file)).content();
  }

  @Override
  public List<Extent> extents(long file) throws IOException {
    return data(volume.readInode(file)).extents();
  }

  @Override
  public String readLink(long link) throws IOException {
    return data(volume.readInode(link)).readLink();
  }

  @Override
  public SortedMap<String, byte[]> attributes(long node) throws IOException {
    return new Attributes(volume, volume.readInode(node)).listed();
  }

  @Override
  public void createFile(Place place, int mode) throws IOException {
    create(place, FileType.FILE, mode, inode -> {});
  }

  @Override
  public void createDirectory(Place place, int mode) throws IOException {
    create(
        place, FileType.DIRECTORY, mode, inode -> directories.initialise(inode, place.directory()));
  }

  @Override
  public void createLink(Place place, String target) throws IOException {
    create(
        place, FileType.LINK, LINK_MODE, inode -> data(inode).writeLink(ByteText.encode(target)));
  }

  @Override
  public void write(long file, long position, ByteBuffer data) throws IOException {
    edit(file, inode -> data(inode).write(position, data));
  }

  @Override
  public void truncate(long file, long size) throws IOException {
    edit(file, inode -> data(inode).truncate(size));
  }

  @Override
  public void remove(Place place, long node) throws IOException {
    Inode inode = mutable(node);
    directories.unlink(place, inode);
    if (!inode.isDirectory() && inode.links() > 1) {
      inode.setLinks(inode.links() - 1);
      volume.writeInode(inode);
    } else {
      volume.delete(inode);
    }
  }

  @Override
  public void move(Place from, long node, Place to) throws IOException {
    Inode inode = mutable(node);
    directories.unlink(from, inode);
    directories.link(to, inode);
    if (inode.isDirectory() && from.directory() != to.directory()) {
      directories.setParent(inode, to.directory());
    }
  }

  @Override
  public void setOwner(long node, int uid, int gid) throws IOException {
    edit(node, inode -> inode.setOwner(uid, gid));
  }

  @Override
  public void setMode(long node, int mode) throws IOException {
    edit(node, inode -> inode.setMode(mode));
  }

  @Override
  public void setModifiedTime(long node, long epochSeconds) throws IOException {
    edit(node, inode -> inode.setModifiedTime(epochSeconds));
  }

  @Override
  public void setAttribute(long node, String name, byte[] value) throws IOException {
    edit(node, inode -> new Attributes(volume, inode).set(name, value));
  }

  @Override
  public void removeAttribute(long node, String name) throws IOException {
    edit(node, inode -> new Attributes(volume, inode).remove(name));
  }

  @Override
  public void commit() throws IOException {
    if (volume.superblock.has(Feature.QUOTA)) {
      Quotas.turnOff(volume);
    }
    volume.commit();
  }

  @Override
  public void rollBack() {
    if (volume.rollBack()) {
      directories.forget();
    }
  }

  private void create(Place place, FileType type, int mode, Edit content) throws IOException {
    long number = volume.allocator.allocateInode(type == FileType.DIRECTORY);
    Inode inode = volume.newInode(number, type, mode);
    content.apply(inode);
    volume.writeInode(inode);
    directories.link(place, inode);
  }

  private void edit(long node, Edit edit) throws IOException {
    Inode inode = mutable(node);
    edit.apply(inode);
    volume.writeInode(inode);
  }

  private Inode mutable(long node) throws IOException {
    Inode inode = volume.readInode(node);
    if (inode.has(Inode.FLAG_IMMUTABLE)) {
      throw new Refusal(Errno.EPERM, "it is marked as immutable");
    }
    return inode;
  }

  private FileData data(Inode inode) throws Refusal {
    return new FileData(volume, inode);
  }
}
