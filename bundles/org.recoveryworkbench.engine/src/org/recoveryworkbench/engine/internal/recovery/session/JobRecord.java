package org.recoveryworkbench.engine.internal.recovery.session;

import java.util.Optional;
import org.recoveryworkbench.engine.internal.run.Failure;

/** How the jobs of a run have gone so far. It outlasts reboots. */
public final class JobRecord {
  private Optional<Failure> failure = Optional.empty();
  private boolean jobStarted;

  /** Records an attempt to install, which settles all earlier ones. */
  public void installEnded(Optional<Failure> result) {
    jobStarted = true;
    failure = result;
  }

  /** Records any other job. Its success does not make up for an earlier failure. */
  public void jobEnded(Optional<Failure> result) {
    jobStarted = true;
    result.ifPresent(this::fail);
  }

  public void fail(Failure reason) {
    failure = Optional.of(reason);
  }

  /** Adds a sentence to the failure, or fails with it. */
  public void failFurther(String sentence) {
    fail(
        failure
            .map(first -> new Failure(first.message() + " " + sentence, first.code(), first.line()))
            .orElseGet(() -> Failure.of(sentence)));
  }

  public Optional<Failure> failure() {
    return failure;
  }

  public boolean jobStarted() {
    return jobStarted;
  }
}
