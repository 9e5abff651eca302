package org.recoveryworkbench.engine.internal.recovery.session;

import java.util.List;
import org.recoveryworkbench.engine.internal.recovery.options.Options;
import org.recoveryworkbench.engine.internal.recovery.options.RecoveryOption;

/**
 * What one start of recovery was asked to do.
 *
 * @param words the arguments as they were found
 * @param locale empty text if there is none
 */
public record Orders(List<String> words, Options options, String locale) {
  public boolean has(RecoveryOption option) {
    return options.has(option);
  }

  public String reason() {
    return options.value(RecoveryOption.REASON).orElse("");
  }
}
