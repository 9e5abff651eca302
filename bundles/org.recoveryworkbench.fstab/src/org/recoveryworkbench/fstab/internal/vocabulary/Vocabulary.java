package org.recoveryworkbench.fstab.internal.vocabulary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.fstab.internal.syntax.Role;

/** The lists of known words. Each is a table beside this class, with the common words first. */
public enum Vocabulary {
  TYPES("types.txt"),
  MOUNT_POINTS("mount-points.txt"),
  /** The flags that fs_mgr turns into the kernel's bits. */
  MOUNT_FLAGS("mount-flags.txt"),
  /** Some of the options that fs_mgr passes on; the kernel knows many more. */
  FILE_SYSTEM_OPTIONS("file-system-options.txt"),
  FS_MGR_FLAGS("fs-mgr-flags.txt"),
  OLD_OPTIONS("old-options.txt"),
  TWRP_FLAGS("twrp-flags.txt");

  private final List<Term> terms;

  Vocabulary(String table) {
    try (InputStream in = Vocabulary.class.getResourceAsStream(table)) {
      String text = new String(in.readAllBytes(), UTF_8);
      terms = text.lines().filter(line -> !line.startsWith("#")).map(Vocabulary::term).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the words that belong in a field. TWRP takes its own flags among fs_mgr's. */
  public static List<Term> termsFor(Role role, boolean twrp) {
    List<Vocabulary> lists =
        switch (role) {
          case MOUNT_POINT -> List.of(MOUNT_POINTS);
          case TYPE -> List.of(TYPES);
          case MOUNT_FLAGS -> List.of(MOUNT_FLAGS, FILE_SYSTEM_OPTIONS);
          case FS_MGR_FLAGS -> twrp ? List.of(FS_MGR_FLAGS, TWRP_FLAGS) : List.of(FS_MGR_FLAGS);
          case OPTIONS -> List.of(OLD_OPTIONS);
          case TWRP_FLAGS -> List.of(TWRP_FLAGS);
          case DEVICE, SECOND_DEVICE, SURPLUS -> List.of();
        };
    return lists.stream().flatMap(list -> list.terms.stream()).toList();
  }

  public static Optional<Term> find(Role role, boolean twrp, String name) {
    return named(name, termsFor(role, twrp));
  }

  public Optional<Term> find(String name) {
    return named(name, terms);
  }

  public List<Term> terms() {
    return terms;
  }

  private static Optional<Term> named(String name, List<Term> terms) {
    return terms.stream().filter(term -> term.name().equals(name)).findFirst();
  }

  private static Term term(String line) {
    String[] columns = line.split("\\s*\\|\\s*");
    ValueForm value = columns[1].isEmpty() ? ValueForm.NONE : ValueForm.valueOf(columns[1]);
    String[] ends = columns[2].contains("-") ? columns[2].split("-", -1) : new String[] {"", ""};
    return new Term(columns[0], value, ends[0], ends[1], columns[2].equals("vendor"), columns[3]);
  }
}
