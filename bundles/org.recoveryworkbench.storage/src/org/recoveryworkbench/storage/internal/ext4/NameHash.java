package org.recoveryworkbench.storage.internal.ext4;

import java.util.Arrays;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** The three functions by which hashed directories order their names. */
final class NameHash {
  static final int HALF_MD4 = 1;

  private static final int LEGACY = 0;
  private static final int TEA = 2;

  /** The hash that marks the end of a directory for {@code readdir}, which no name may have. */
  private static final int END_MARK = 0xFFFFFFFE;

  private static final int[] MD4_START = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476};
  private static final int[] MD4_CONSTANTS = {0, 0x5A827999, 0x6ED9EBA1};
  private static final int[][] MD4_SHIFTS = {{3, 7, 11, 19}, {3, 5, 9, 13}, {3, 9, 11, 15}};
  private static final int[][] MD4_WORDS = {
    {0, 1, 2, 3, 4, 5, 6, 7}, {1, 3, 5, 7, 0, 2, 4, 6}, {3, 7, 2, 6, 1, 5, 0, 4}
  };
  private static final int TEA_DELTA = 0x9E3779B9;
  private static final int TEA_ROUNDS = 16;

  private final int version;
  private final int[] seed = new int[4];

  /** Whether C's {@code char} had a sign where the volume was made: it has none on ARM. */
  private final boolean unsigned;

  NameHash(Superblock superblock, int version) throws Refusal {
    if (version > TEA) {
      throw Refusal.damaged("a directory is hashed with the unknown function %d", version);
    }
    this.version = version;
    Struct fields = superblock.fields();
    unsigned = (fields.bits32(Superblock.FLAGS) & Superblock.FLAG_UNSIGNED_HASH) != 0;
    boolean seeded = !fields.holds(Superblock.HASH_SEED, new byte[seed.length * Integer.BYTES]);
    for (int i = 0; i < seed.length; i++) {
      seed[i] = seeded ? fields.bits32(Superblock.HASH_SEED + i * Integer.BYTES) : MD4_START[i];
    }
  }

  long of(byte[] name) {
    int hash =
        switch (version) {
          case LEGACY -> legacy(name);
          case HALF_MD4 -> halfMd4(name);
          default -> tea(name);
        };
    hash &= ~1;
    return Integer.toUnsignedLong(hash == END_MARK ? END_MARK - 2 : hash);
  }

  private int legacy(byte[] name) {
    int current = 0x12A3FE2D;
    int previous = 0x37ABE8F9;
    for (byte next : name) {
      int mixed = previous + (current ^ character(next) * 7152373);
      previous = current;
      current = mixed < 0 ? mixed - Integer.MAX_VALUE : mixed;
    }
    return current << 1;
  }

  private int halfMd4(byte[] name) {
    int[] state = seed.clone();
    for (int from = 0; from < name.length; from += 8 * Integer.BYTES) {
      int[] words = words(name, from, 8);
      int[] mixed = state.clone();
      for (int step = 0; step < 24; step++) {
        int round = step / 8;
        int target = -step & 3;
        int sum = mix(round, mixed[target + 1 & 3], mixed[target + 2 & 3], mixed[target + 3 & 3]);
        sum += mixed[target] + words[MD4_WORDS[round][step % 8]] + MD4_CONSTANTS[round];
        mixed[target] = Integer.rotateLeft(sum, MD4_SHIFTS[round][step % 4]);
      }
      for (int i = 0; i < state.length; i++) {
        state[i] += mixed[i];
      }
    }
    return state[1];
  }

  private static int mix(int round, int x, int y, int z) {
    return switch (round) {
      case 0 -> x & y | ~x & z;
      case 1 -> x & y | x & z | y & z;
      default -> x ^ y ^ z;
    };
  }

  private int tea(byte[] name) {
    int first = seed[0];
    int second = seed[1];
    for (int from = 0; from < name.length; from += 4 * Integer.BYTES) {
      int[] key = words(name, from, 4);
      int left = first;
      int right = second;
      for (int round = 1; round <= TEA_ROUNDS; round++) {
        int sum = round * TEA_DELTA;
        left += ((right << 4) + key[0]) ^ (right + sum) ^ ((right >>> 5) + key[1]);
        right += ((left << 4) + key[2]) ^ (left + sum) ^ ((left >>> 5) + key[3]);
      }
      first += left;
      second += right;
    }
    return first;
  }

  /** Packs the rest of a name into words, over a padding that repeats the length of that rest. */
  private int[] words(byte[] name, int from, int count) {
    int rest = name.length - from;
    int[] words = new int[count];
    Arrays.fill(words, rest * 0x01010101);
    for (int i = 0; i < Math.min(rest, count * Integer.BYTES); i++) {
      words[i / Integer.BYTES] = (words[i / Integer.BYTES] << 8) + character(name[from + i]);
    }
    return words;
  }

  private int character(byte value) {
    return unsigned ? value & 0xFF : value;
  }
}
