package org.recoveryworkbench.engine.internal.recovery.menu;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.recoveryworkbench.engine.internal.menu.Screen;
import org.recoveryworkbench.engine.internal.recovery.session.Display;
import org.recoveryworkbench.engine.internal.recovery.session.Ending;
import org.recoveryworkbench.engine.internal.recovery.session.RecoveryTrait;
import org.recoveryworkbench.engine.internal.recovery.session.Session;
import org.recoveryworkbench.engine.internal.recovery.session.Status;
import org.recoveryworkbench.engine.internal.recovery.wipe.Wiper;
import org.recoveryworkbench.engine.internal.run.Failure;

/** The questions that recovery asks before it erases anything. */
public final class WipePrompts {
  private static final String WARNING = "  THIS CAN NOT BE UNDONE!";

  /** Up to Android 5.1 the one yes hides among ten noes. */
  private static final int OLD_NOES = 10;

  private static final int OLD_YES = 7;

  private final Session session;
  private final Display display;

  public WipePrompts(Session session) {
    this.session = session;
    this.display = session.display();
  }

  /** The job of {@code --prompt_and_wipe_data}. */
  public Status offerFactoryReset(String reason) throws IOException {
    display.showText(true);
    display.setPicture(Screen.Picture.ERROR);
    List<String> headers =
        List.of(
            "Can't load Android system. Your data may be corrupt.",
            "A factory data reset erases all user data on this device.");
    while (true) {
      OptionalInt choice = display.choose(headers, List.of("Try again", "Factory data reset"), 0);
      if (choice.isEmpty()) {
        session
            .jobs()
            .jobEnded(
                Optional.of(
                    Failure.of(
                        "Recovery asks whether to do a factory reset, and nobody answers. 'rwb boot --interactive' lets you.")));
        throw new Ending.Abrupt(Ending.Next.WAIT, "Recovery asks a question");
      }
      if (choice.getAsInt() == 0 || confirmDataWipe()) {
        Status status =
            choice.getAsInt() == 0 ? Status.SUCCESS : new Wiper(session).wipeData(reason, true);
        display.showText(false);
        return status;
      }
    }
  }

  boolean confirmDataWipe() {
    if (session.has(RecoveryTrait.CANCEL_OR_RESET)) {
      return ask("Wipe all user data?", List.of(" Cancel", " Factory data reset"), 1);
    }
    if (session.has(RecoveryTrait.CAPITALISED_MENU)) {
      return ask("Wipe all user data?", List.of(" No", " Yes"), 1);
    }
    List<String> items = new ArrayList<>(Collections.nCopies(OLD_NOES, " No"));
    items.add(OLD_YES, " Yes -- delete all user data");
    return ask("Confirm wipe of all user data?", items, OLD_YES);
  }

  boolean confirmCacheWipe() {
    return !session.has(RecoveryTrait.CAPITALISED_MENU)
        || ask("Wipe cache?", List.of(" No", " Yes"), 1);
  }

  private boolean ask(String question, List<String> answers, int yes) {
    return display.choose(List.of(question, WARNING), answers, 0).orElse(0) == yes;
  }
}
