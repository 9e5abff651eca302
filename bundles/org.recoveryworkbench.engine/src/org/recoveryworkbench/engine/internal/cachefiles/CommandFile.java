package org.recoveryworkbench.engine.internal.cachefiles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.engine.internal.recovery.options.Options;

/**
 * {@code /cache/recovery/command} as one release's recovery reads it. {@link Options#parse} tells
 * what the arguments mean.
 *
 * @param warnings where the file is not read as its author meant it
 */
public record CommandFile(List<String> arguments, List<String> warnings) {
  /** These read with fgets and strtok into a fixed array; see get_args in recovery.cpp. */
  private static final Releases FIXED_BUFFERS = Releases.upTo(Release.V7_1);

  private static final int MOST_ARGUMENTS = 99;
  private static final int LONGEST_PIECE = 4095;

  public static CommandFile parse(byte[] bytes, Release release) {
    List<String> warnings = new ArrayList<>();
    SavedText.Encoding encoding = SavedText.decode(bytes).encoding();
    if (encoding == SavedText.Encoding.UTF_8_WITH_BOM) {
      warnings.add(
          CachePaths.COMMAND
              + " starts with a byte order mark, which recovery takes for part of the first argument. Save it without one.");
    } else if (encoding != SavedText.Encoding.PLAIN) {
      warnings.add(
          CachePaths.COMMAND + " is not saved as UTF-8, so recovery finds no option in it.");
    }
    boolean fixed = FIXED_BUFFERS.contains(release);
    List<String> arguments = new ArrayList<>();
    for (String piece : pieces(bytes, fixed ? LONGEST_PIECE : bytes.length)) {
      String line = before(piece, '\0');
      String argument = fixed ? before(line.replaceFirst("^\r+", ""), '\r') : line;
      if (!argument.isEmpty()) {
        arguments.add(argument);
      }
    }
    if (fixed && arguments.size() > MOST_ARGUMENTS) {
      warnings.add(
          "Recovery %s takes only the first %d of the %d arguments."
              .formatted(release, MOST_ARGUMENTS, arguments.size()));
      arguments = arguments.subList(0, MOST_ARGUMENTS);
    }
    return new CommandFile(List.copyOf(arguments), List.copyOf(warnings));
  }

  /** Returns the file that passes these arguments. */
  public static byte[] bytesOf(List<String> arguments) {
    return ByteText.encode(
        arguments.stream().map(line -> line + "\n").collect(Collectors.joining()));
  }

  /** Splits at line feeds, and wherever a line outgrows {@code longest} bytes. */
  private static List<String> pieces(byte[] bytes, int longest) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    while (start < bytes.length) {
      int end = start;
      while (end < bytes.length && end - start < longest && bytes[end] != '\n') {
        end++;
      }
      pieces.add(ByteText.decode(bytes, start, end - start));
      start = end < bytes.length && bytes[end] == '\n' ? end + 1 : end;
    }
    return pieces;
  }

  private static String before(String text, char end) {
    int at = text.indexOf(end);
    return at < 0 ? text : text.substring(0, at);
  }
}
