package org.recoveryworkbench.storage.internal.ext4;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;
import org.recoveryworkbench.storage.internal.vfs.Units;

/** An extended attribute as it is stored: a code for the start of its name, and the rest. */
record Attribute(int prefix, byte[] suffix, byte[] value) {
  /** The order in which the kernel searches a block. */
  static final Comparator<Attribute> BLOCK_ORDER =
      Comparator.comparingInt(Attribute::prefix)
          .thenComparingInt(attribute -> attribute.suffix().length)
          .thenComparing(Attribute::suffix, Arrays::compareUnsigned);

  private static final List<String> PREFIXES =
      List.of(
          "",
          "user.",
          "system.posix_acl_access",
          "system.posix_acl_default",
          "trusted.",
          "lustre.",
          "security.",
          "system.");
  private static final int MAX_SUFFIX = 255;

  static Attribute of(String name, byte[] value) throws Refusal {
    for (int prefix = 1; prefix < PREFIXES.size(); prefix++) {
      if (name.startsWith(PREFIXES.get(prefix))) {
        byte[] suffix = ByteText.encode(name.substring(PREFIXES.get(prefix).length()));
        if (suffix.length > MAX_SUFFIX) {
          throw new Refusal(Errno.ENAMETOOLONG);
        }
        return new Attribute(prefix, suffix, value.clone());
      }
    }
    throw new Refusal(Errno.EOPNOTSUPP, "the attribute " + name + " is in no known namespace");
  }

  /** Tells whether {@code listxattr} would show it. The keys of encrypted files are hidden. */
  boolean isListed() {
    return prefix < PREFIXES.size() && !InlineData.isItsAttribute(name());
  }

  String name() {
    return (prefix < PREFIXES.size() ? PREFIXES.get(prefix) : "") + ByteText.decode(suffix);
  }

  int hash() {
    int hash = 0;
    for (byte next : suffix) {
      hash = Integer.rotateLeft(hash, 5) ^ next & 0xFF;
    }
    Struct words = new Struct(Arrays.copyOf(value, (int) Units.roundUp(value.length, 4)));
    for (int at = 0; at < words.size(); at += Integer.BYTES) {
      hash = Integer.rotateLeft(hash, 16) ^ words.bits32(at);
    }
    return hash;
  }
}
