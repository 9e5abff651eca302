package org.recoveryworkbench.engine.internal.logs;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.recoveryworkbench.engine.internal.logs.LineReader.Reading;
import org.recoveryworkbench.engine.internal.logs.LogLine.Level;
import org.recoveryworkbench.engine.internal.logs.Messages.Role;

/**
 * How the last job of a log ended. An {@code E:} alone proves nothing: vendors log errors on their
 * way to success.
 *
 * @param cause the line that tells best why the job failed
 */
public record Diagnosis(Outcome outcome, String summary, Optional<LogLine> cause) {
  /** How far before a bare failure a vendor's own reason is looked for. */
  private static final int REACH_LINES = 40;

  /** A vendor's step that reports its result as a number other than zero. */
  private static final Pattern BAD_RESULT =
      Pattern.compile("\\b(returned|return|ret|result)[ =(]+-?[1-9]");

  /** Source positions mark a vendor's trace output, which only repeats results. */
  private static final Pattern TRACE = Pattern.compile("\\.c(pp)?]");

  /** What a log says about the end of a job. */
  public enum Outcome {
    SUCCEEDED,
    FAILED,
    UNKNOWN
  }

  static Diagnosis of(List<Reading> log) {
    int end =
        last(
            log,
            log.size(),
            role -> role == Role.FAILURE || role == Role.CAUSE || role == Role.SUCCESS);
    if (end < 0) {
      return withoutMessage(log);
    }
    if (has(log.get(end), Role.SUCCESS)) {
      return new Diagnosis(
          Outcome.SUCCEEDED,
          "The job succeeded: " + log.get(end).line().text().strip(),
          Optional.empty());
    }
    List<Reading> job = log.subList(last(log, end, role -> role == Role.START) + 1, end + 1);
    Optional<LogLine> named =
        job.stream()
            .filter(reading -> has(reading, Role.CAUSE))
            .map(Reading::line)
            .findFirst()
            .or(
                () ->
                    job.stream()
                        .map(Reading::line)
                        .filter(line -> line.explanation().isPresent())
                        .findFirst());
    if (named.isPresent()) {
      return new Diagnosis(
          Outcome.FAILED, named.get().explanation().orElse("The job failed."), named);
    }
    return new Diagnosis(
        Outcome.FAILED,
        "The job failed without one of recovery's usual messages. This is the last sign of trouble before it ended.",
        Optional.of(lastTrouble(job)));
  }

  /** From 7.0 the log holds a copy of last_install: the package, then 1 or 0. */
  private static Diagnosis withoutMessage(List<Reading> log) {
    for (int i = log.size() - 1; i > 0; i--) {
      LogLine line = log.get(i).line();
      if (line.text().matches("[01]") && log.get(i - 1).line().text().matches("(I:)?[@/].*")) {
        return line.text().equals("1")
            ? new Diagnosis(Outcome.SUCCEEDED, "The install succeeded.", Optional.empty())
            : new Diagnosis(
                Outcome.FAILED, "The install failed; last_log should say why.", Optional.of(line));
      }
    }
    return new Diagnosis(
        Outcome.UNKNOWN, "This log shows no failed install or wipe.", Optional.empty());
  }

  private static LogLine lastTrouble(List<Reading> job) {
    int end = job.size() - 1;
    for (int i = end; i >= Math.max(0, end - REACH_LINES); i--) {
      LogLine line = job.get(i).line();
      boolean trouble =
          line.level().compareTo(Level.WARNING) >= 0 || BAD_RESULT.matcher(line.text()).find();
      if (trouble && job.get(i).role().isEmpty() && !TRACE.matcher(line.text()).find()) {
        return line;
      }
    }
    return job.get(end).line();
  }

  private static int last(List<Reading> log, int before, Predicate<Role> wanted) {
    int index = before - 1;
    while (index >= 0 && log.get(index).role().filter(wanted).isEmpty()) {
      index--;
    }
    return index;
  }

  private static boolean has(Reading reading, Role role) {
    return reading.role().equals(Optional.of(role));
  }
}
