package org.recoveryworkbench.engine.internal.updater.process;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.event.Events;
import org.recoveryworkbench.storage.internal.block.OutOfBoundsException;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/**
 * Keeps what a phone would not tell: why a call failed. A failure that the script ignores becomes a
 * warning; one that it tests is kept, to explain the abort that may follow.
 */
public final class Diagnosis {
  /** Starts each warning of a fault that lies in Android itself, and not in the package. */
  public static final String AOSP_FAULT = "A fault of AOSP: ";

  private static final int MOST_REASONS = 6;

  private final Events events;
  private final Set<String> reasons = new LinkedHashSet<>();
  private String firstAbort = "";
  private Optional<Integer> skippedProgram = Optional.empty();

  Diagnosis(Events events) {
    this.events = events;
  }

  /** Reports a soft failure of a call, and returns its result. */
  public Value failed(Invocation call, String why) {
    if (call.isResultIgnored()) {
      warn(
          "%s() failed, and the script does not check its result. %s"
              .formatted(call.name(), sentence(why)));
    } else {
      explain(call, why);
    }
    return Value.FALSE;
  }

  /**
   * Reports the failure of one of several changes that a call makes.
   *
   * @param aborts whether the call will abort over it; if not, its result does not show it
   */
  public void partFailed(Invocation call, boolean aborts, String why) {
    if (aborts) {
      explain(call, why);
    } else {
      warn("%s() failed, and the script goes on. %s".formatted(call.name(), sentence(why)));
    }
  }

  /** Warns that a phone goes wrong here by a fault in Android, which is played as it is. */
  public void aospFault(String text) {
    warn(AOSP_FAULT + text);
  }

  /** Keeps a reason for an abort of the running statement. */
  public void explain(Invocation call, String why) {
    if (reasons.size() < MOST_REASONS) {
      reasons.add("%s() on line %d: %s".formatted(call.name(), call.line(), sentence(why)));
    }
  }

  /** Keeps the first words of an abort, which from Android 9 an outer call's replace. */
  public void aborting(String message) {
    firstAbort = message.strip();
  }

  public String firstAbort() {
    return firstAbort;
  }

  public void warn(String text) {
    events.warn(text);
  }

  public void assume(String text) {
    events.assume(text);
  }

  /** Lists a program that was not run, and so may be why a file is missing later. */
  public void skipProgram(Invocation call, String assumption) {
    skippedProgram = Optional.of(call.line());
    assume(assumption);
  }

  /** Returns the line of the last program that was not run. */
  public Optional<Integer> skippedProgram() {
    return skippedProgram;
  }

  public List<String> reasons() {
    return List.copyOf(reasons);
  }

  /** Drops the reasons of a statement that the script got past. */
  public void forgetReasons() {
    reasons.clear();
  }

  /** Says that something has another SHA-1 than those expected. */
  public static String mismatch(String what, List<String> expected, String found) {
    return "For %s, SHA-1 %s was expected and %s found."
        .formatted(what, String.join(" or ", expected), found);
  }

  /** Ends a text with a full stop, unless it has an end already. */
  public static String sentence(String text) {
    return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
  }

  /** Returns what {@code strerror} would say of a failure. */
  public static String errorText(InputException failure) {
    return errno(failure).text();
  }

  /** Returns the error number that a system call would give for a failure. */
  public static Errno errno(InputException failure) {
    if (failure instanceof VolumeException refused) {
      return refused.errno();
    }
    return failure instanceof OutOfBoundsException ? Errno.ENOSPC : Errno.EINVAL;
  }
}
