package org.recoveryworkbench.cli.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads the value of {@code --release}. As a lambda it would keep all of picocli's converters out
 * of the class data archive.
 */
record ReleaseConverter(Terminal terminal) implements ITypeConverter<Release> {
  @Override
  public Release convert(@Nullable String number) {
    try {
      Release.Choice choice = Release.choose(String.valueOf(number));
      choice.note().ifPresent(terminal::note);
      return choice.release();
    } catch (InputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
