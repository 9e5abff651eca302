package org.recoveryworkbench.starter.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of Equinox, which leaves behind what it would have told a native launcher. */
public final class Session {
  private Session() {}

  /** Takes the file for the exit data, then the arguments for Eclipse. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    // The launcher's bundle does not export this class, so it cannot be named in the source.
    Class<?> launcher = Class.forName("org.eclipse.equinox.launcher.Main");
    Object forEclipse = Arrays.copyOfRange(arguments, 1, arguments.length);
    int status =
        (Integer)
            launcher
                .getMethod("run", String[].class)
                .invoke(launcher.getConstructor().newInstance(), forEclipse);
    Files.writeString(Path.of(arguments[0]), System.getProperty("eclipse.exitdata", ""));
    System.exit(status);
  }
}
