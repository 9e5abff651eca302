package org.recoveryworkbench.storage.internal.fat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Units;

/** VFAT's long names: UTF-16 in entries that come before the short one, the last part first. */
final class LongName {
  private static final int MAX_LENGTH = 255;
  private static final int ATTRIBUTES = 0x0F;
  private static final int LAST_PART = 0x40;
  private static final int CHECKSUM = 13;
  private static final int[] CHARACTERS = {1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30};
  private static final char PADDING = 0xFFFF;
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\x00-\\x1F\"*/:<>?\\\\|\\p{Cs}]| $|^$");

  private LongName() {}

  /** Returns a name as it is stored and looked up: the kernel drops dots from its end. */
  static String trimmed(String name) {
    int end = name.length();
    while (end > 0 && name.charAt(end - 1) == '.') {
      end--;
    }
    return name.substring(0, end);
  }

  static void check(String name) throws Refusal {
    if (name.length() > MAX_LENGTH) {
      throw new Refusal(Errno.ENAMETOOLONG);
    }
    if (FORBIDDEN.matcher(name).find()) {
      throw new Refusal(Errno.EINVAL, "FAT cannot store this name");
    }
  }

  static boolean isPart(Struct slot) {
    return slot.u8(ShortEntry.ATTRIBUTES) == ATTRIBUTES;
  }

  static boolean startsName(Struct part) {
    return (part.u8(0) & LAST_PART) != 0;
  }

  static List<Struct> encode(String name, byte[] shortName) {
    int count = (int) Units.count(name.length(), CHARACTERS.length);
    String padded = name + '\0' + String.valueOf(PADDING).repeat(CHARACTERS.length);
    List<Struct> parts = new ArrayList<>();
    for (int number = count; number > 0; number--) {
      Struct part =
          new Struct(ShortEntry.SIZE).put8(0, number == count ? number | LAST_PART : number);
      part.put8(ShortEntry.ATTRIBUTES, ATTRIBUTES).put8(CHECKSUM, checksum(shortName));
      for (int i = 0; i < CHARACTERS.length; i++) {
        part.put16(CHARACTERS[i], padded.charAt((number - 1) * CHARACTERS.length + i));
      }
      parts.add(part);
    }
    return parts;
  }

  /** Returns empty unless the parts are complete and belong to the short name. */
  static Optional<String> decode(List<Struct> parts, byte[] shortName) {
    StringBuilder name = new StringBuilder();
    for (int number = 1; number <= parts.size(); number++) {
      Struct part = parts.get(parts.size() - number);
      if (part.u8(0) != (number == parts.size() ? number | LAST_PART : number)
          || part.u8(CHECKSUM) != checksum(shortName)) {
        return Optional.empty();
      }
      for (int offset : CHARACTERS) {
        name.append((char) part.u16(offset));
      }
    }
    int end = name.append('\0').indexOf("\0");
    return end == 0 ? Optional.empty() : Optional.of(name.substring(0, end));
  }

  private static int checksum(byte[] shortName) {
    int sum = 0;
    for (byte next : shortName) {
      sum = (sum << 7 | sum >> 1) + next & 0xFF;
    }
    return sum;
  }
}
