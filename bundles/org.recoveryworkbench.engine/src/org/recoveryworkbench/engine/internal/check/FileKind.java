package org.recoveryworkbench.engine.internal.check;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.recoveryworkbench.edify.internal.editing.ScriptSyntax;
import org.recoveryworkbench.fstab.internal.editing.FstabSyntax;
import org.recoveryworkbench.language.internal.Syntax;

/** The languages that are checked and edited. */
public enum FileKind {
  SCRIPT,
  FSTAB;

  private static final Pattern FSTAB_ROW =
      Pattern.compile("[^\\s\"(),;]++[ \t]++[^\\s\"(),;]++[ \t]++[^\"(]++");

  public Syntax syntax() {
    return this == SCRIPT ? new ScriptSyntax() : new FstabSyntax();
  }

  /** Tells a file's language by its name alone. */
  public static Optional<FileKind> ofName(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    if (name.startsWith("updater-script") || name.endsWith(".edify")) {
      return Optional.of(SCRIPT);
    }
    return name.contains("fstab") || name.equals("twrp.flags")
        ? Optional.of(FSTAB)
        : Optional.empty();
  }

  /**
   * Tells a file's language by its name, else by its first line that is no comment. Binary data has
   * none.
   */
  public static Optional<FileKind> of(String fileName, String text) {
    if (ofName(fileName).isPresent() || text.indexOf('\0') >= 0) {
      return ofName(fileName);
    }
    String first =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    boolean row =
        !text.startsWith("#MAGISK")
            && !text.startsWith("#!")
            && first.contains("/")
            && FSTAB_ROW.matcher(first.split("\"")[0]).matches();
    return Optional.of(row ? FSTAB : SCRIPT);
  }
}
