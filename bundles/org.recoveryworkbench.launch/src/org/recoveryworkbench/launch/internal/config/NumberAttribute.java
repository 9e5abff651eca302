package org.recoveryworkbench.launch.internal.config;

import java.util.OptionalLong;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.recoveryworkbench.launch.internal.Statuses;

/**
 * A whole number that may be left empty. It is stored as typed, so that a mistake can be named.
 *
 * @param subject what a message calls it
 */
public record NumberAttribute(Attribute<String> text, String subject, long least, long most) {
  static NumberAttribute of(String name, String subject, long least, long most) {
    return new NumberAttribute(Attribute.text(name), subject, least, most);
  }

  public OptionalLong get(ILaunchConfiguration configuration) throws CoreException {
    String typed = text.get(configuration);
    if (typed.isEmpty()) {
      return OptionalLong.empty();
    }
    try {
      long number = Long.parseLong(typed);
      if (number < least || number > most) {
        throw refusal(typed);
      }
      return OptionalLong.of(number);
    } catch (NumberFormatException e) {
      throw refusal(typed);
    }
  }

  public void set(ILaunchConfigurationWorkingCopy configuration, long number) {
    text.set(configuration, Long.toString(number));
  }

  private CoreException refusal(String typed) {
    String range = most >= Integer.MAX_VALUE ? "from " + least : "from " + least + " to " + most;
    return Statuses.error(
        "%s must be a whole number %s, not '%s'.".formatted(subject, range, typed));
  }
}
