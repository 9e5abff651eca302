package org.recoveryworkbench.fuzz;

import java.util.List;
import org.recoveryworkbench.core.internal.InputException;

/**
 * A parser under fuzzing. A public class {@code XxxFuzzTarget} in this package is run by {@link
 * SeededFuzzTest} in every build, and by Jazzer through {@code releng/fuzz Xxx}.
 */
public interface FuzzTarget {
  /** Returns valid inputs, built in code, for the mutations to start from. */
  List<byte[]> seeds() throws Exception;

  /**
   * Feeds one input to the parser and uses the result. An {@link InputException} is a clean
   * refusal; anything else that is thrown is a fault.
   */
  void accept(byte[] input) throws Exception;
}
