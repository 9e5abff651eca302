package org.recoveryworkbench.engine.internal.updater;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterExit;

/** What one run of an updater gave, with assertions on it. Texts are matched by fragments. */
public record Transcript(
    UpdaterExit exit, List<String> pipe, List<String> log, List<RunEvent> events) {
  private static final Pattern RESULT =
      Pattern.compile("(?s)script (?:succeeded: )?result was \\[(.*)]");

  Transcript succeeds() {
    assertEquals(new UpdaterExit.Succeeded(), exit);
    return this;
  }

  /** Asserts the script's value, which the updater tells in the pipe or the log. */
  Transcript returns(String value) {
    succeeds();
    Matcher result = RESULT.matcher(String.join("\n", log) + "\n" + String.join("\n", pipe));
    assertTrue(result.find());
    assertEquals(value, result.group(1), () -> remarks(RunEvent.class));
    return this;
  }

  Transcript aborts(String... fragments) {
    return exits(7, fragments);
  }

  Transcript exits(int status, String... fragments) {
    UpdaterExit.Failed failed = assertInstanceOf(UpdaterExit.Failed.class, exit);
    assertEquals(status, failed.status(), failed::toString);
    return holds(failed.failure().message(), fragments);
  }

  Transcript isKilled(String... fragments) {
    return holds(assertInstanceOf(UpdaterExit.Killed.class, exit).failure().message(), fragments);
  }

  Transcript sends(String... commands) {
    assertTrue(pipe.containsAll(List.of(commands)), pipe::toString);
    return this;
  }

  Transcript logs(String... fragments) {
    return holds(String.join("\n", log), fragments);
  }

  Transcript warns(String... fragments) {
    return holds(remarks(RunEvent.Warned.class), fragments);
  }

  Transcript assumes(String... fragments) {
    return holds(remarks(RunEvent.Assumed.class), fragments);
  }

  Transcript notes(String... fragments) {
    return holds(remarks(RunEvent.Noted.class), fragments);
  }

  /** Asserts success with no warning and no assumption. */
  Transcript isClean() {
    assertEquals("", remarks(RunEvent.Warned.class) + remarks(RunEvent.Assumed.class));
    return succeeds();
  }

  private String remarks(Class<? extends RunEvent> kind) {
    return events.stream().filter(kind::isInstance).map(String::valueOf).collect(joining("\n"));
  }

  private Transcript holds(String text, String... fragments) {
    for (String fragment : fragments) {
      assertTrue(text.contains(fragment), () -> "'%s' is not in: %s".formatted(fragment, text));
    }
    return this;
  }
}
