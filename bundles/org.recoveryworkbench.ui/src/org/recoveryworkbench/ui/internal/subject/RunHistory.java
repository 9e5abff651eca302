package org.recoveryworkbench.ui.internal.subject;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.event.RunListener;
import org.recoveryworkbench.engine.internal.logs.RecoveryLog;
import org.recoveryworkbench.engine.internal.menu.Screen;

/** What a run has told of itself so far. The run writes it; any thread may read it. */
public final class RunHistory implements RunListener {
  /** A step of the timeline, in nanoseconds of running since the run began. */
  public record Stage(String name, long start, long end) {}

  /** A line of the log, with the script line that wrote it, or 0. */
  private record Entry(String text, int scriptLine) {}

  private final List<Stage> stages = new ArrayList<>();
  private final List<RunEvent.BcbWritten> bcbWrites = new ArrayList<>();
  private final List<RunEvent> remarks = new ArrayList<>();
  private final Deque<Entry> log = new ArrayDeque<>();
  private final LongSupplier clock;
  private final IntSupplier scriptLine;
  private final Runnable changed;
  private Screen screen = Screen.OFF;
  private String mode = "";
  private double progress;
  private long banked;
  private OptionalLong runningSince;

  /** Starts the time; {@code clock} counts nanoseconds. */
  public RunHistory(LongSupplier clock, IntSupplier scriptLine, Runnable changed) {
    this.scriptLine = scriptLine;
    this.clock = clock;
    this.changed = changed;
    this.runningSince = OptionalLong.of(clock.getAsLong());
  }

  @Override
  public void on(RunEvent event) {
    record(event);
    changed.run();
  }

  /** Stops or restarts the time, so that a breakpoint does not lengthen a stage. */
  public synchronized void setRunning(boolean running) {
    banked = elapsed();
    runningSince = running ? OptionalLong.of(clock.getAsLong()) : OptionalLong.empty();
  }

  /** Returns the stages; the last lasts until now. */
  public synchronized List<Stage> stages() {
    endStage();
    return List.copyOf(stages);
  }

  public synchronized List<RunEvent.BcbWritten> bcbWrites() {
    return List.copyOf(bcbWrites);
  }

  /** Returns the warnings, assumptions and notes. */
  public synchronized List<RunEvent> remarks() {
    return List.copyOf(remarks);
  }

  /** Returns recovery's log, over all boots of the run. */
  public RecoveryLog log() {
    List<Entry> entries;
    synchronized (this) {
      entries = List.copyOf(log);
    }
    RecoveryLog read =
        RecoveryLog.of(
            entries.stream().map(entry -> entry.text() + "\n").collect(Collectors.joining()));
    return read.withScriptLines(number -> entries.get(number - 1).scriptLine());
  }

  public synchronized Screen screen() {
    return screen;
  }

  /** Returns what the bootloader started last; empty text before the first boot. */
  public synchronized String mode() {
    return mode;
  }

  public synchronized double progress() {
    return progress;
  }

  private synchronized void record(RunEvent event) {
    if (event instanceof RunEvent.Progressed step) {
      progress = step.fraction();
    } else if (event instanceof RunEvent.Logged line) {
      (line.text() + "\n").lines().forEach(text -> log.add(new Entry(text, scriptLine.getAsInt())));
      while (log.size() > RecoveryLog.MOST_LINES) {
        log.remove();
      }
    } else if (event instanceof RunEvent.ScreenChanged change) {
      // The last picture of recovery stays, as it says more than a dark screen.
      screen = change.screen().equals(Screen.OFF) ? screen : change.screen();
    } else if (event instanceof RunEvent.StageStarted stage) {
      long now = endStage();
      stages.add(new Stage(stage.name(), now, now));
    } else if (event instanceof RunEvent.Booted boot) {
      mode = boot.mode();
    } else if (event instanceof RunEvent.BcbWritten write) {
      bcbWrites.add(write);
    } else if (event instanceof RunEvent.Warned
        || event instanceof RunEvent.Assumed
        || event instanceof RunEvent.Noted) {
      remarks.add(event);
    }
  }

  private long endStage() {
    long now = elapsed();
    if (!stages.isEmpty()) {
      Stage last = stages.remove(stages.size() - 1);
      stages.add(new Stage(last.name(), last.start(), now));
    }
    return now;
  }

  private long elapsed() {
    return banked + (runningSince.isPresent() ? clock.getAsLong() - runningSince.getAsLong() : 0);
  }
}
