package org.recoveryworkbench.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.recoveryworkbench.cli.internal.Rwb;
import org.recoveryworkbench.cli.internal.Terminal;

/** One call of {@code rwb} inside the test's process: its exit code and what it printed. */
public record Cli(int exit, byte[] outBytes, String err) {
  public static Cli rwb(Object... arguments) {
    return withInput(new byte[0], arguments);
  }

  /** Calls {@code rwb}. A collection among the arguments stands for its elements. */
  public static Cli withInput(byte[] input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            false);
    List<String> words =
        Arrays.stream(arguments)
            .flatMap(
                argument ->
                    argument instanceof Collection<?> all ? all.stream() : Stream.of(argument))
            .map(Object::toString)
            .toList();
    System.setProperty("rwb.trace", "true");
    int exit = new Rwb(terminal).run(words).code();
    return new Cli(exit, out.toByteArray(), err.toString(UTF_8));
  }

  public String out() {
    return new String(outBytes, UTF_8);
  }

  public JsonElement json() {
    return JsonParser.parseString(out());
  }

  /** Asserts the exit code, showing the output if it is another. */
  public Cli exits(int expected) {
    assertEquals(expected, exit, () -> out() + err);
    return this;
  }
}
