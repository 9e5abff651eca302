package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.util.OptionalLong;
import java.util.Set;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Driver.Place;
import org.recoveryworkbench.storage.internal.vfs.Parentage;
import org.recoveryworkbench.storage.internal.vfs.RecentlyUsed;
import org.recoveryworkbench.storage.internal.vfs.Refusal;

/** The tree of directories: which inode has which name, and the link counts that follow. */
final class Directories {
  private static final int MAX_CACHED = 256;
  private static final int MAX_LINKS = 65000;

  /** The link count of a directory that has too many subdirectories to count. */
  private static final int UNCOUNTED = 1;

  private final Volume volume;
  private final RecentlyUsed<Directory> cache = new RecentlyUsed<>(MAX_CACHED);
  private final Parentage parentage = new Parentage(Inode.ROOT);

  Directories(Volume volume) {
    this.volume = volume;
  }

  void forget() {
    cache.clear();
    parentage.clear();
  }

  Set<String> names(long directory) throws IOException {
    return open(directory).names();
  }

  OptionalLong find(Place place) throws IOException {
    OptionalLong found = open(place.directory()).find(place.name());
    if (found.isPresent()) {
      long number = found.getAsLong();
      if (number < volume.superblock.firstInode()) {
        throw Refusal.damaged("a directory names the reserved inode %d", number);
      }
      if (volume.readInode(number).isDirectory()) {
        parentage.claim(number, place);
      }
    }
    return found;
  }

  /** Makes a new inode an empty directory. */
  void initialise(Inode inode, long parent) throws IOException {
    cache.remove(inode.number());
    inode.setLinks(2);
    new Directory(volume, inode).initialise(inode, parent);
  }

  void link(Place place, Inode child) throws IOException {
    Inode parent = volume.readInode(place.directory());
    if (child.isDirectory() && parent.links() != UNCOUNTED) {
      boolean uncountable = parent.links() >= MAX_LINKS;
      if (uncountable
          && !(volume.superblock.has(Feature.DIR_NLINK) && parent.has(Inode.FLAG_INDEXED))) {
        throw new Refusal(Errno.EMLINK);
      }
      parent.setLinks(uncountable ? UNCOUNTED : parent.links() + 1);
    }
    open(parent.number()).add(parent, place.name(), child);
    volume.writeInode(parent);
  }

  void unlink(Place place, Inode child) throws IOException {
    Inode parent = volume.readInode(place.directory());
    open(parent.number()).remove(parent, place.name());
    if (child.isDirectory()) {
      parentage.release(child.number());
      parent.setLinks(parent.links() > 2 ? parent.links() - 1 : parent.links());
    }
    volume.writeInode(parent);
  }

  void setParent(Inode directory, long parent) throws IOException {
    open(directory.number()).setParent(directory, parent);
    volume.writeInode(directory);
  }

  private Directory open(long number) throws IOException {
    Directory directory = cache.get(number);
    if (directory == null) {
      directory = new Directory(volume, volume.readInode(number));
      while (cachedNames() > Directory.MAX_ENTRIES) {
        cache.dropOldest();
      }
      cache.put(number, directory);
    }
    return directory;
  }

  private long cachedNames() {
    return cache.values().stream().mapToLong(cached -> cached.names().size()).sum();
  }
}
