package org.recoveryworkbench.engine.internal.changes;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.FileStatus.Kind;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/**
 * What a phone cares about in a file, a directory or a link, apart from its content.
 *
 * @param size the bytes of a file; zero for anything else
 * @param label the SELinux label
 * @param capabilities the mask of permitted capabilities, as {@code set_metadata} takes it
 */
public record FileFacts(
    Kind kind,
    int mode,
    int uid,
    int gid,
    long size,
    Optional<String> label,
    long capabilities,
    Optional<String> linkTarget) {

  // struct vfs_cap_data: a revision, then permitted and inheritable bits, the low half first.
  private static final int PERMITTED_LOW = 4;
  private static final int PERMITTED_HIGH = 12;
  private static final int CAPABILITIES_SIZE = 20;

  /** Describes a path of a volume, without following a link. */
  public static Optional<FileFacts> read(FileSystem volume, String path) throws IOException {
    Optional<FileStatus> found = volume.status(path);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    FileStatus status = found.get();
    SortedMap<String, byte[]> attributes = volume.attributes(path);
    byte[] label = attributes.get("security.selinux");
    byte[] capabilities = attributes.get("security.capability");
    return Optional.of(
        new FileFacts(
            status.kind(),
            status.mode(),
            status.uid(),
            status.gid(),
            status.isFile() ? status.size() : 0,
            label == null ? Optional.empty() : Optional.of(new Struct(label).text(0, label.length)),
            capabilities == null ? 0 : permitted(capabilities),
            status.isLink() ? Optional.of(volume.readLink(path)) : Optional.empty()));
  }

  /** Returns {@code file}, {@code directory}, {@code link} or {@code special}. */
  public String kindName() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the mode as scripts write it: {@code 0755}, {@code 06755}. */
  public String octalMode() {
    return String.format(Locale.ROOT, "0%03o", mode);
  }

  /** Returns the kind and the mode as {@code ls -l} shows them: {@code -rwsr-xr-x}. */
  public String permissions() {
    char type =
        switch (kind) {
          case FILE -> '-';
          case DIRECTORY -> 'd';
          case LINK -> 'l';
          case SPECIAL -> '?';
        };
    return type
        + triple(mode >> 6, 04000, "Ss")
        + triple(mode >> 3, 02000, "Ss")
        + triple(mode, 01000, "Tt");
  }

  /** Returns {@code uid:gid}. */
  public String owner() {
    return Integer.toUnsignedString(uid) + ":" + Integer.toUnsignedString(gid);
  }

  public String hexCapabilities() {
    return "0x" + Long.toHexString(capabilities);
  }

  private String triple(int bits, int special, String specialMarks) {
    String last = (mode & special) == 0 ? "-x" : specialMarks;
    return ((bits & 4) == 0 ? "-" : "r") + ((bits & 2) == 0 ? "-" : "w") + last.charAt(bits & 1);
  }

  private static long permitted(byte[] attribute) {
    Struct fields = new Struct(Arrays.copyOf(attribute, CAPABILITIES_SIZE));
    return fields.u32(PERMITTED_LOW) | fields.u32(PERMITTED_HIGH) << 32;
  }
}
