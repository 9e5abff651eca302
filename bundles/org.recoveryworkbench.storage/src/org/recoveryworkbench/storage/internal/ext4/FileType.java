package org.recoveryworkbench.storage.internal.ext4;

import java.util.List;
import org.recoveryworkbench.storage.internal.fs.FileStatus.Kind;

/** The types of inode, in the order of their codes in directory entries. */
enum FileType {
  UNKNOWN(0, Kind.SPECIAL),
  FILE(0x8000, Kind.FILE),
  DIRECTORY(0x4000, Kind.DIRECTORY),
  CHARACTER_DEVICE(0x2000, Kind.SPECIAL),
  BLOCK_DEVICE(0x6000, Kind.SPECIAL),
  PIPE(0x1000, Kind.SPECIAL),
  SOCKET(0xC000, Kind.SPECIAL),
  LINK(0xA000, Kind.LINK);

  private static final int TYPE_BITS = 0xF000;
  private static final List<FileType> ALL = List.of(values());

  final int modeBits;
  final Kind kind;

  FileType(int modeBits, Kind kind) {
    this.modeBits = modeBits;
    this.kind = kind;
  }

  static FileType ofMode(int mode) {
    for (FileType type : ALL) {
      if (type.modeBits == (mode & TYPE_BITS)) {
        return type;
      }
    }
    return UNKNOWN;
  }
}
