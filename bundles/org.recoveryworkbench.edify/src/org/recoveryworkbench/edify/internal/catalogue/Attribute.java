package org.recoveryworkbench.edify.internal.catalogue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code set_metadata} can set. */
public enum Attribute {
  UID("The owner, in decimal."),
  GID("The group, in decimal."),
  MODE("The mode of files and folders alike, in octal with a leading 0."),
  DMODE("The mode of folders, in octal with a leading 0."),
  FMODE("The mode of regular files, in octal with a leading 0."),
  CAPABILITIES("The permitted capabilities of regular files, as a 64-bit number; 0 removes them."),
  SELABEL("The SELinux label, such as u:object_r:system_file:s0.");

  private final String key = name().toLowerCase(Locale.ROOT);
  private final String help;

  Attribute(String help) {
    this.help = help;
  }

  public static Optional<Attribute> withKey(String key) {
    for (Attribute attribute : values()) {
      if (attribute.key.equals(key)) {
        return Optional.of(attribute);
      }
    }
    return Optional.empty();
  }

  public static List<String> keys() {
    return Stream.of(values()).map(Attribute::key).toList();
  }

  public String key() {
    return key;
  }

  public String help() {
    return help;
  }
}
