package org.recoveryworkbench.engine.internal.logs;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.engine.internal.logs.LogLine.Level;
import org.recoveryworkbench.engine.internal.logs.Messages.Message;
import org.recoveryworkbench.engine.internal.logs.Messages.Role;

/** Takes one line of a log apart. */
final class LineReader {
  /** A script's abort can quote a range set of many kilobytes; the rest adds nothing. */
  private static final int LONGEST_LINE = 1000;

  private static final Pattern TIME = Pattern.compile("\\[ *(\\d+\\.\\d+)] ?");
  private static final Pattern PROPERTY = Pattern.compile("[A-Za-z][\\w-]*\\.[\\w.@:-]+=");

  /** Recovery's own prefixes, and those of update_engine. */
  private static final Pattern ERROR = Pattern.compile("E:|\\[[\\d/.:]*(ERROR|FATAL):");

  private static final Pattern WARNING = Pattern.compile("W:|Warning: |\\[[\\d/.:]*WARNING:");

  /** Functions that fail softly, and vendors' additions, report with no prefix. */
  private static final Pattern TROUBLE =
      Pattern.compile(
          "\\b(failed|error:|can't|cannot|could not|unable to)|^no \\S+ in package",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern RECORDED_CODE =
      Pattern.compile("^(?:log )?(error|cause|uncrypt_error): (\\d{1,6})\\s*$");
  private static final Pattern SCRIPT_CODE = Pattern.compile("\\bE(\\d{4}): ");
  private static final Pattern SCRIPT_LINE =
      Pattern.compile("(?:\\bline (?=\\d+ col )|updater-script:)(\\d{1,8})");

  /** A line, with what it tells about its job. */
  record Reading(LogLine line, Optional<Role> role) {}

  private LineReader() {}

  static Reading read(int number, String written) {
    String line =
        written.length() > LONGEST_LINE ? written.substring(0, LONGEST_LINE) + "…" : written;
    Matcher time = TIME.matcher(line);
    boolean timed = time.lookingAt();
    String seconds = timed ? time.group(1) : "";
    String text = timed ? line.substring(time.end()) : line;
    if (PROPERTY.matcher(text).lookingAt()) {
      return new Reading(
          new LogLine(number, seconds, text, Level.PROPERTY, Optional.empty(), OptionalInt.empty()),
          Optional.empty());
    }
    Optional<Message> message = Messages.find(text);
    Optional<Role> role =
        RECORDED_CODE.matcher(text).find() ? Optional.of(Role.FAILURE) : message.map(Message::role);
    Optional<String> explanation =
        code(text).or(() -> message.map(Message::explanation).filter(words -> !words.isEmpty()));
    return new Reading(
        new LogLine(number, seconds, text, level(text, role), explanation, scriptLine(text)), role);
  }

  private static Level level(String text, Optional<Role> role) {
    if (ERROR.matcher(text).lookingAt()
        || role.filter(known -> known == Role.CAUSE || known == Role.FAILURE).isPresent()) {
      return Level.ERROR;
    }
    boolean trouble = !text.startsWith("I:") && TROUBLE.matcher(text).find();
    return trouble || WARNING.matcher(text).lookingAt() ? Level.WARNING : Level.INFO;
  }

  private static Optional<String> code(String text) {
    Matcher recorded = RECORDED_CODE.matcher(text);
    if (recorded.find()) {
      return ErrorCodes.explain(recorded.group(1), Integer.parseInt(recorded.group(2)));
    }
    Matcher script = SCRIPT_CODE.matcher(text);
    return script.find()
        ? ErrorCodes.explain("error", Integer.parseInt(script.group(1)))
        : Optional.empty();
  }

  private static OptionalInt scriptLine(String text) {
    Matcher line = SCRIPT_LINE.matcher(text);
    return line.find() ? OptionalInt.of(Integer.parseInt(line.group(1))) : OptionalInt.empty();
  }
}
