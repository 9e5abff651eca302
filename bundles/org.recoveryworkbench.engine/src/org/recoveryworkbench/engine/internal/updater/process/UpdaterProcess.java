package org.recoveryworkbench.engine.internal.updater.process;

import java.io.IOException;
import java.util.OptionalInt;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.eval.Abort;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.event.Events;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.run.Failure;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterChoice;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;

/**
 * One running updater, as its functions see it.
 *
 * <p>Throughout, an {@link InputException} is a failure that the phone would meet too, and that a
 * function turns into a soft failure or an abort. Any other exception ends the run.
 */
public final class UpdaterProcess {
  private static final int SIGABRT = 6;
  private static final int SIGSEGV = 11;

  private final Kernel kernel;
  private final ZipPackage zip;
  private final UpdaterChoice choice;
  private final boolean retry;
  private final Console console;
  private final Diagnosis diagnosis;
  private final Storage storage;
  private final WriteHistory history = new WriteHistory();

  /**
   * Starts an updater.
   *
   * @param remarks takes its warnings and assumptions
   */
  public UpdaterProcess(
      Kernel kernel,
      ZipPackage zip,
      UpdaterChoice choice,
      boolean retry,
      UpdaterOutput output,
      Events remarks) {
    this.kernel = kernel;
    this.zip = zip;
    this.choice = choice;
    this.retry = retry;
    console = new Console(output, choice.build().release());
    diagnosis = new Diagnosis(remarks);
    storage = new Storage(kernel, diagnosis);
  }

  /** Returns a twin whose output, warnings and assumptions go nowhere. */
  public UpdaterProcess muted() {
    return new UpdaterProcess(kernel, zip, choice, retry, UpdaterOutput.NONE, new Events());
  }

  public Kernel kernel() {
    return kernel;
  }

  public FileTree files() {
    return kernel.files();
  }

  public ZipPackage zip() {
    return zip;
  }

  public UpdaterChoice choice() {
    return choice;
  }

  /** Returns the release of the updater, not that of the phone. */
  public Release release() {
    return choice.build().release();
  }

  public boolean has(UpdaterTrait trait) {
    return trait.isIn(release());
  }

  /** Tells whether recovery has tried this package before. */
  public boolean isRetry() {
    return retry;
  }

  public Console console() {
    return console;
  }

  public Diagnosis diagnosis() {
    return diagnosis;
  }

  public Storage storage() {
    return storage;
  }

  public WriteHistory history() {
    return history;
  }

  /** Fails a call softly: the phone logs {@code logged}, and the user is told {@code why}. */
  public Value fail(Invocation call, String logged, String why) {
    console.log(logged);
    return diagnosis.failed(call, why);
  }

  /** Returns the abort to throw: the phone shows {@code message}, and the user is told why. */
  public Abort abort(Invocation call, int cause, String message, String why) throws IOException {
    diagnosis.explain(call, why);
    return call.abort(cause, message);
  }

  /** Fails softly, but leaves a message and a cause for a later abort, as block functions do. */
  public Value failWithCause(Invocation call, int cause, String message, String why) {
    call.recordFailure(cause, message);
    return diagnosis.failed(call, why);
  }

  /** Returns the exception to throw where a phone's updater gives up on the spot. */
  public ProcessEnded crash(Invocation call, String why) {
    console.log(why);
    Failure failure = death(call, why);
    return new ProcessEnded(
        has(UpdaterTrait.CRASHES_BY_SIGNAL)
            ? new UpdaterExit.Killed(SIGABRT, failure)
            : new UpdaterExit.Failed(1, failure));
  }

  /** Returns the exception to throw where a phone's updater follows a null pointer. */
  public ProcessEnded segmentationFault(Invocation call, String why) {
    return new ProcessEnded(new UpdaterExit.Killed(SIGSEGV, death(call, why)));
  }

  private static Failure death(Invocation call, String why) {
    return new Failure(
        "%s() kills the updater. %s".formatted(call.name(), Diagnosis.sentence(why)),
        OptionalInt.empty(),
        OptionalInt.of(call.line()));
  }
}
