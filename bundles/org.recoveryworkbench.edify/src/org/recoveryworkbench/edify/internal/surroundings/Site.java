package org.recoveryworkbench.edify.internal.surroundings;

import org.recoveryworkbench.edify.internal.syntax.Script;

/** Where a script lies. */
public interface Site {
  /** What the package's update-binary does with the script. */
  enum UpdateBinary {
    /** There is none, or it is a program that does not show what it is. */
    UNKNOWN,
    EDIFY,
    /** It is a shell script, which never parses the updater-script as edify. */
    SHELL
  }

  UpdateBinary binary();

  /**
   * Returns the surroundings. They depend on the script, whose calls help to tell updaters apart.
   */
  Surroundings around(Script script);
}
