package org.recoveryworkbench.launch.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The lines that a launch shows in the Console, in order. */
public final class Transcript {
  /** Whose words a line has, which decides its colour. */
  public enum Kind {
    /** Recovery's screen, and the verdict of a run that went well. */
    OUTPUT,
    /** The simulator's own explanations. */
    NOTE,
    WARNING,
    FAILURE
  }

  /** A line, without its line end. */
  public record Line(Kind kind, String text) {}

  private final List<Line> lines = new ArrayList<>();
  private final List<Consumer<Line>> followers = new ArrayList<>();

  /** Gives a follower the lines so far, and then each new one. */
  public synchronized void follow(Consumer<Line> follower) {
    lines.forEach(follower);
    followers.add(follower);
  }

  public synchronized String text() {
    return lines.stream().map(line -> line.text() + "\n").collect(Collectors.joining());
  }

  public synchronized void add(Kind kind, String text) {
    Line line = new Line(kind, text);
    lines.add(line);
    followers.forEach(follower -> follower.accept(line));
  }
}
