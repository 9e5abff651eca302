package org.recoveryworkbench.engine.internal.machine;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * What is made to go wrong in a run.
 *
 * @param powerCutAt the write boundary, counted from 1, at which the power is cut
 * @param powerReturns whether the run goes on after a cut, with a plain boot
 * @param ioError writes that fail with EIO
 * @param fullCache whether /cache has no free room while recovery runs
 */
public record Faults(
    OptionalLong powerCutAt, boolean powerReturns, Optional<IoError> ioError, boolean fullCache) {
  public Faults(OptionalLong powerCutAt, Optional<IoError> ioError, boolean fullCache) {
    this(powerCutAt, false, ioError, fullCache);
  }

  public static final Faults NONE = new Faults(OptionalLong.empty(), Optional.empty(), false);

  /** The first {@code times} writes to a partition fail. */
  public record IoError(String partition, int times) {}

  public Faults withPowerCutAt(long boundary) {
    return new Faults(OptionalLong.of(boundary), powerReturns, ioError, fullCache);
  }

  public Faults withPowerReturning() {
    return new Faults(powerCutAt, true, ioError, fullCache);
  }
}
