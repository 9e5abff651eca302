package org.recoveryworkbench.engine.internal.updater.identity;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.Release;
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

  private static final int NAMES_OF_AN_UPDATER = 2;

  private static final String AROMA_CONFIG = "/aroma-config";
  private static final String AROMA_UPDATER = EntryNames.UPDATE_BINARY + "-installer";

  /** The ELF note in which bionic's start-up code gives the SDK level that it was built for. */
  private static final Pattern ANDROID_NOTE =
      Pattern.compile("(?s)\\x01\\x00{3}Android\\x00(.)\\x00{3}");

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
  private final Optional<Release> builtFor;
  private final boolean behindAroma;

  private UpdateBinary(
      Kind kind, Set<String> strings, Optional<Release> builtFor, boolean behindAroma) {
    this.behindAroma = behindAroma;
    this.kind = kind;
    this.strings = strings;
    this.builtFor = builtFor;
  }

  private UpdateBinary(Kind kind) {
    this(kind, Set.of(), Optional.empty(), false);
  }

  public static UpdateBinary of(PackageContents contents) throws IOException {
    UpdateBinary first = of(contents, EntryNames.UPDATE_BINARY);
    if (!first.holdsAsTail(AROMA_CONFIG)) {
      return first;
    }
    UpdateBinary installer = of(contents, AROMA_UPDATER);
    Kind kind = installer.kind == Kind.PLACEHOLDER ? Kind.OPAQUE : installer.kind;
    return new UpdateBinary(kind, installer.strings, installer.builtFor, true);
  }

  private static UpdateBinary of(PackageContents contents, String name) throws IOException {
    Optional<PackageEntry> entry = contents.find(name);
    if (entry.isEmpty() || entry.get().isGenerated()) {
      return new UpdateBinary(Kind.PLACEHOLDER);
    }
    try (InputStream in = contents.open(entry.get())) {
      return read(in);
    }
  }

  public static UpdateBinary read(InputStream in) throws IOException {
    byte[] chunk = in.readNBytes(CHUNK_BYTES);
    String head = new String(chunk, ISO_8859_1);
    if (SHEBANG.matcher(head).lookingAt()) {
      return new UpdateBinary(Kind.SHELL_SCRIPT);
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
      return new UpdateBinary(
          Kind.UPDATER,
          strings,
          ANDROID_NOTE
              .matcher(head)
              .results()
              .findFirst()
              .map(note -> Release.ofSdkLevel(note.group(1).charAt(0))),
          false);
    }
    return new UpdateBinary(size < SMALLEST_PROGRAM ? Kind.PLACEHOLDER : Kind.OPAQUE);
  }

  public Kind kind() {
    return kind;
  }

  /**
   * Tells whether the update-binary is AROMA Installer, which asks the user questions and then
   * starts the updater that this describes.
   */
  public boolean isBehindAroma() {
    return behindAroma;
  }

  /** Returns the release that the binary's ELF note names, which it has from about Android 6. */
  Optional<Release> builtFor() {
    return builtFor;
  }

  /** Tells whether the binary has a message that starts with a function's name. */
  boolean speaksOf(String name) {
    return strings.stream()
        .anyMatch(string -> string.startsWith(name + ":") || string.startsWith(name + "("));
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
