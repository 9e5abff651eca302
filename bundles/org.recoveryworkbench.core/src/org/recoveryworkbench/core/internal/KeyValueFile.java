package org.recoveryworkbench.core.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The text form of what the workbench stores: {@code key = value} lines, {@code #} comments, and a
 * {@code format} key that holds the version. Values are trimmed; one in double quotes is not, and
 * knows the escapes {@code \n}, {@code \r} and {@code \\}.
 */
public final class KeyValueFile {
  private static final int LIMIT_BYTES = 1 << 20;
  private static final String FORMAT = "format";

  /** One line of a file. */
  public record Entry(Path file, int line, String key, String value) {
    /** Returns an error that points at this line. */
    public InputException error(String problem) {
      return new InputException("%s:%d: %s".formatted(file, line, problem));
    }
  }

  private KeyValueFile() {}

  /** Returns the entries other than {@code format}, which must be 1 to {@code newestFormat}. */
  public static List<Entry> read(Path file, int newestFormat) throws IOException {
    return parse(file, SavedText.read(file, LIMIT_BYTES), newestFormat);
  }

  /** As {@link #read}, for text that was read from {@code file} already. */
  public static List<Entry> parse(Path file, SavedText text, int newestFormat)
      throws InputException {
    Map<String, Entry> entries = new LinkedHashMap<>();
    int number = 0;
    for (String line : text.lines()) {
      number++;
      if (line.isBlank() || line.strip().startsWith("#")) {
        continue;
      }
      int equals = line.indexOf('=');
      String key = line.substring(0, Math.max(equals, 0)).strip();
      Entry entry = new Entry(file, number, key, unquote(line.substring(equals + 1).strip()));
      if (key.isEmpty()) {
        throw entry.error("expected 'key = value', found '%s'.".formatted(line.strip()));
      }
      Entry earlier = entries.put(key, entry);
      if (earlier != null) {
        throw entry.error("'%s' is already set on line %d. Keep one.".formatted(key, earlier.line));
      }
    }
    checkFormat(file, entries.remove(FORMAT), newestFormat);
    return List.copyOf(entries.values());
  }

  /** Returns the line, with its line feed, that stores a value. */
  public static String line(String key, Object value) {
    String text = value.toString();
    boolean plain =
        text.equals(text.strip()) && !text.startsWith("\"") && text.lines().count() == 1;
    String escaped = text.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    return key + " = " + (plain ? text : '"' + escaped + '"') + "\n";
  }

  public static String formatLine(int version) {
    return line(FORMAT, version);
  }

  /** Replaces a file in one step, so that a killed process leaves the old text or the new. */
  public static void write(Path file, CharSequence text) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".new");
    Files.write(draft, ByteText.encode(text.toString()));
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void checkFormat(Path file, @Nullable Entry format, int newest)
      throws InputException {
    if (format == null) {
      throw new InputException("%s: the line 'format = %d' is missing.".formatted(file, newest));
    }
    if (!format.value.matches("[1-9][0-9]{0,5}")) {
      throw format.error(
          "'%s' is not a format number; this version writes %d.".formatted(format.value, newest));
    }
    if (Integer.parseInt(format.value) > newest) {
      throw format.error(
          "this file has format %s, and this version reads up to %d. Update Recovery Workbench."
              .formatted(format.value, newest));
    }
  }

  private static String unquote(String value) {
    if (value.length() < 2 || !value.startsWith("\"") || !value.endsWith("\"")) {
      return value;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 1; i < value.length() - 1; i++) {
      int escape = value.charAt(i) == '\\' ? "nr\\".indexOf(value.charAt(i + 1)) : -1;
      text.append(escape < 0 ? value.charAt(i) : "\n\r\\".charAt(escape));
      i += escape < 0 ? 0 : 1;
    }
    return text.toString();
  }
}
