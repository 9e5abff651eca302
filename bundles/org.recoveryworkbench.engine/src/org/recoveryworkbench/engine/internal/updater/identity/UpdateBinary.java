package org.recoveryworkbench.engine.internal.updater.identity;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;

/** What a package's update-binary shows to someone who only reads it. */
public final class UpdateBinary {
  /** Real updaters take a few MiB; what follows in a longer file is an appended archive. */
  public static final long SCANNED_BYTES = 32 * Sizes.MIB;

  /** Smaller programs have no room for an edify interpreter. */
  private static final long SMALLEST_PROGRAM = 16 * Sizes.KIB;

  private static final int CHUNK_BYTES = 64 * 1024;
  private static final int LONGEST_STRING = 80;
  private static final int MOST_STRINGS = 200_000;
  private static final Pattern SHEBANG = Pattern.compile("(\u00ef\u00bb\u00bf)?\\s*#!");
  private static final int SHEBANG_WINDOW = 64;
  private static final int NAMES_OF_AN_UPDATER = 2;

  /** The kinds of update-binary. */
  public enum Kind {
    /** An edify interpreter, whose function names can be read. */
    UPDATER,
    /** A stub that stands for the stock updater, or no entry at all. */
    PLACEHOLDER,
    /** A program that shows no function names; it may be packed, or no edify interpreter. */
    OPAQUE,
    /** A script, which installs the package by itself. */
    SHELL_SCRIPT
  }

  private final Kind kind;
  private final Set<String> strings;

  private UpdateBinary(Kind kind, Set<String> strings) {
    this.kind = kind;
    this.strings = strings;
  }

  public static UpdateBinary of(PackageContents contents) throws IOException {
    Optional<PackageEntry> entry = contents.find(EntryNames.UPDATE_BINARY);
    if (entry.isEmpty() || entry.get().isGenerated()) {
      return new UpdateBinary(Kind.PLACEHOLDER, Set.of());
    }
    try (InputStream in = contents.open(entry.get())) {
      return read(in);
    }
  }

  public static UpdateBinary read(InputStream in) throws IOException {
    byte[] chunk = in.readNBytes(CHUNK_BYTES);
    String head = new String(chunk, 0, Math.min(chunk.length, SHEBANG_WINDOW), ISO_8859_1);
    if (SHEBANG.matcher(head).lookingAt()) {
      return new UpdateBinary(Kind.SHELL_SCRIPT, Set.of());
    }
    Set<String> strings = new HashSet<>();
    StringBuilder run = new StringBuilder();
    long size = 0;
    for (; chunk.length > 0 && size < SCANNED_BYTES; chunk = in.readNBytes(CHUNK_BYTES)) {
      collect(chunk, run, strings);
      size += chunk.length;
    }
    collect(new byte[1], run, strings);
    if (strings.stream().filter(UpdateBinary::isTelling).count() >= NAMES_OF_AN_UPDATER) {
      return new UpdateBinary(Kind.UPDATER, strings);
    }
    return new UpdateBinary(size < SMALLEST_PROGRAM ? Kind.PLACEHOLDER : Kind.OPAQUE, Set.of());
  }

  public Kind kind() {
    return kind;
  }

  /** Tells whether the binary holds exactly this string. */
  boolean holds(String text) {
    return strings.contains(text);
  }

  /** Also finds a string that the linker has merged into the tail of a longer one. */
  boolean holdsAsTail(String text) {
    return holds(text) || strings.stream().anyMatch(string -> string.endsWith(text));
  }

  /** Tells whether a string is a function's name that no C library holds by chance. */
  static boolean isTelling(String text) {
    return text.indexOf('_') > 0 && Catalogue.find(text).isPresent();
  }

  /** Adds the runs of printable characters; of a long one, its tail. */
  private static void collect(byte[] chunk, StringBuilder run, Set<String> strings) {
    for (byte next : chunk) {
      if (next >= ' ' && next <= '~') {
        if (run.length() == LONGEST_STRING) {
          run.deleteCharAt(0);
        }
        run.append((char) next);
        continue;
      }
      if (run.length() >= 3 && (next == 0 || next == '\n') && strings.size() < MOST_STRINGS) {
        strings.add(run.toString());
      }
      run.setLength(0);
    }
  }
}
