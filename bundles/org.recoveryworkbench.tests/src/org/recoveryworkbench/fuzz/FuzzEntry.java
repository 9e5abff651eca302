package org.recoveryworkbench.fuzz;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import org.recoveryworkbench.core.internal.InputException;

/** Connects Jazzer to the {@link FuzzTarget} that its {@code --target_args} option names. */
public final class FuzzEntry {
  private static FuzzTarget target;

  private FuzzEntry() {}

  /** Writes the seeds of the target {@code arguments[0]} into the folder {@code arguments[1]}. */
  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createDirectories(Path.of(arguments[1]));
    int index = 0;
    for (byte[] seed : create(arguments[0]).seeds()) {
      Files.write(folder.resolve("seed-" + index++), seed);
    }
  }

  public static void fuzzerInitialize(String[] arguments) throws Exception {
    target = create(arguments[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) throws Exception {
    isAccepted(target, input);
  }

  static FuzzTarget create(String name) throws ReflectiveOperationException {
    return Class.forName(FuzzTarget.class.getPackageName() + "." + name + "FuzzTarget")
        .asSubclass(FuzzTarget.class)
        .getDeclaredConstructor()
        .newInstance();
  }

  static boolean isAccepted(FuzzTarget target, byte[] input) throws Exception {
    try {
      target.accept(input);
      return true;
    } catch (InputException refusal) {
      assertFalse(refusal.getMessage().isBlank(), "a refusal says why");
      return false;
    }
  }
}
