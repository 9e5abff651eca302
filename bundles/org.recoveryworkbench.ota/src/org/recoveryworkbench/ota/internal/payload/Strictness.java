package org.recoveryworkbench.ota.internal.payload;

import java.io.IOException;
import org.recoveryworkbench.core.internal.IoAction;

/** Decides on the checks that only an official build enforces: {@code hash_checks_mandatory}. */
public interface Strictness {
  Strictness OFFICIAL_BUILD =
      failure -> {
        throw failure;
      };

  /** Throws the failure of such a check, or returns to let it pass. Any thread may call this. */
  void failed(PayloadException failure) throws PayloadException;

  /** Makes such a check. */
  default void check(IoAction check) throws IOException {
    try {
      check.run();
    } catch (PayloadException failure) {
      failed(failure);
    }
  }
}
