package org.recoveryworkbench.launch.ui.internal.console;

import java.util.Optional;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;

/** Makes a link of each match of a pattern that ends in a number. */
abstract class NumberLinks implements IPatternMatchListenerDelegate {
  private Optional<TextConsole> console = Optional.empty();

  /** Returns what a click does, or nothing where the match is to stay plain text. */
  abstract Optional<Runnable> target(LaunchedRun run, int number);

  @Override
  public void connect(TextConsole connected) {
    console = Optional.of(connected);
  }

  @Override
  public void disconnect() {
    console = Optional.empty();
  }

  @Override
  public void matchFound(PatternMatchEvent match) {
    console.ifPresent(connected -> link(connected, match));
  }

  private void link(TextConsole connected, PatternMatchEvent match) {
    try {
      String text = connected.getDocument().get(match.getOffset(), match.getLength());
      int number = Integer.parseInt(text.replaceAll("\\D", ""));
      Optional<Runnable> target =
          LaunchedRuns.of(connected.getAttribute(IDebugUIConstants.ATTR_CONSOLE_PROCESS))
              .flatMap(run -> target(run, number));
      if (target.isPresent()) {
        connected.addHyperlink(new Link(target.get()), match.getOffset(), match.getLength());
      }
    } catch (BadLocationException e) {
      // The console was cleared or trimmed since the match.
    }
  }

  private record Link(Runnable target) implements IHyperlink {
    @Override
    public void linkActivated() {
      target.run();
    }

    @Override
    public void linkEntered() {}

    @Override
    public void linkExited() {}
  }
}
