package org.recoveryworkbench.storage.internal.ext4;

import java.util.Locale;

/** The feature bits of a superblock, under the names that mke2fs gives them. */
enum Feature {
  HAS_JOURNAL(Field.COMPATIBLE, 0x4),
  EXT_ATTR(Field.COMPATIBLE, 0x8),
  RESIZE_INODE(Field.COMPATIBLE, 0x10),
  DIR_INDEX(Field.COMPATIBLE, 0x20),
  SPARSE_SUPER2(Field.COMPATIBLE, 0x200),

  FILETYPE(Field.INCOMPATIBLE, 0x2),
  NEEDS_RECOVERY(Field.INCOMPATIBLE, 0x4),
  META_BG(Field.INCOMPATIBLE, 0x10),
  EXTENT(Field.INCOMPATIBLE, 0x40),
  SIXTY_FOUR_BIT(Field.INCOMPATIBLE, 0x80),
  MMP(Field.INCOMPATIBLE, 0x100),
  FLEX_BG(Field.INCOMPATIBLE, 0x200),
  EA_INODE(Field.INCOMPATIBLE, 0x400),
  METADATA_CSUM_SEED(Field.INCOMPATIBLE, 0x2000),
  LARGE_DIR(Field.INCOMPATIBLE, 0x4000),
  INLINE_DATA(Field.INCOMPATIBLE, 0x8000),
  ENCRYPT(Field.INCOMPATIBLE, 0x10000),
  CASEFOLD(Field.INCOMPATIBLE, 0x20000),

  SPARSE_SUPER(Field.READ_ONLY_COMPATIBLE, 0x1),
  LARGE_FILE(Field.READ_ONLY_COMPATIBLE, 0x2),
  HUGE_FILE(Field.READ_ONLY_COMPATIBLE, 0x8),
  UNINIT_BG(Field.READ_ONLY_COMPATIBLE, 0x10),
  DIR_NLINK(Field.READ_ONLY_COMPATIBLE, 0x20),
  EXTRA_ISIZE(Field.READ_ONLY_COMPATIBLE, 0x40),
  QUOTA(Field.READ_ONLY_COMPATIBLE, 0x100),
  BIGALLOC(Field.READ_ONLY_COMPATIBLE, 0x200),
  METADATA_CSUM(Field.READ_ONLY_COMPATIBLE, 0x400),
  READ_ONLY(Field.READ_ONLY_COMPATIBLE, 0x1000),
  PROJECT(Field.READ_ONLY_COMPATIBLE, 0x2000),
  SHARED_BLOCKS(Field.READ_ONLY_COMPATIBLE, 0x4000),
  VERITY(Field.READ_ONLY_COMPATIBLE, 0x8000),
  ORPHAN_PRESENT(Field.READ_ONLY_COMPATIBLE, 0x10000);

  /** The three words of features, named for what a driver may do if it meets an unknown bit. */
  enum Field {
    COMPATIBLE(0x5C),
    INCOMPATIBLE(0x60),
    READ_ONLY_COMPATIBLE(0x64);

    final int offset;

    Field(int offset) {
      this.offset = offset;
    }
  }

  final Field field;
  final int bit;

  Feature(Field field, int bit) {
    this.field = field;
    this.bit = bit;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
