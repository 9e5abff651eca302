package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/**
 * Content that lies in the inode: in the place of the block map and, with the feature inline_data,
 * in an attribute. We read it, and move it to blocks when it is to be changed.
 */
final class InlineData {
  private static final String ATTRIBUTE = "system.data";

  private InlineData() {}

  static boolean isItsAttribute(String name) {
    return name.equals(ATTRIBUTE);
  }

  /** Returns all bytes that the inode has room for, whatever its size. */
  static byte[] read(Volume volume, Inode inode) throws IOException {
    byte[] rest = new Attributes(volume, inode).get(ATTRIBUTE).orElse(new byte[0]);
    Struct all = new Struct(Inode.MAP_SIZE + rest.length);
    return all.put(0, inode.map().bytes()).put(Inode.MAP_SIZE, rest).bytes();
  }

  /** Returns what {@link #read} does, and leaves the inode with an empty block map instead. */
  static byte[] take(Volume volume, Inode inode) throws IOException {
    byte[] content = read(volume, inode);
    new Attributes(volume, inode).remove(ATTRIBUTE);
    inode.setFlag(Inode.FLAG_INLINE_DATA, false);
    volume.clearMap(inode);
    return content;
  }
}
