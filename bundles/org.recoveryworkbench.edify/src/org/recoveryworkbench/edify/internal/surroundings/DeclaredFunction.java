package org.recoveryworkbench.edify.internal.surroundings;

import java.nio.file.Path;
import java.util.Optional;
import org.recoveryworkbench.language.internal.Help;

/**
 * A vendor function that the user vouches for.
 *
 * @param source where it is written or declared, with {@code line} counted from 1, or 0
 */
public record DeclaredFunction(
    String name, Help help, int minArguments, int maxArguments, Optional<Path> source, int line) {
  /** Declares a function of which only the name is known. */
  public static DeclaredFunction named(String name, Optional<Path> source) {
    Help help = Help.of(name + "(...)", "A vendor function that is declared for this script.");
    return new DeclaredFunction(name, help, 0, Integer.MAX_VALUE, source, 0);
  }
}
