package org.recoveryworkbench.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.ota.internal.signing.DevelopmentKey;

/**
 * Goes through the usual commands once, so that the start script can have the JVM archive the
 * classes that they load. It leaves nothing behind, not even a development key.
 */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path work = Files.createTempDirectory("rwb-rehearsal");
    System.setProperty(DevelopmentKey.CONFIG_PROPERTY, work.toString());
    Rwb.configureLibraries();
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
    Rwb rwb = new Rwb(new Terminal(InputStream.nullInputStream(), nowhere, nowhere, false));
    try {
      String script =
          Files.writeString(
                  work.resolve("updater-script"), "ui_print(\"a\" + b) || delet(\"c\");\n")
              .toString();
      String fstab =
          Files.writeString(
                  work.resolve("recovery.fstab"),
                  "/dev/block/by-name/boot /boot emmc defaults defaults\n")
              .toString();
      String device = work.resolve("device").toString();
      rwb.run(List.of("demo"));
      rwb.run(List.of("device", "create", device, "--fstab", fstab, "--release", "9"));
      rwb.run(List.of("bcb", device, "--set", "command=boot-recovery"));
      rwb.run(List.of("bcb", device, "--json"));
      rwb.run(List.of("check", script));
      rwb.run(List.of("check", script, fstab));
      rwb.run(List.of("check", "--json", "--device", device, script));
      rwb.run(List.of("eval", "--json", script));
      String zip = work.resolve("update.zip").toString();
      Path certificate = DevelopmentKey.forRelease(Release.latest()).certificateFile();
      rwb.run(List.of("pack", "--ab", "--image", "boot=" + script, "-o", zip));
      rwb.run(List.of("verify", zip, "--trust", certificate.toString()));
      rwb.run(List.of("extract", zip, "-o", work.toString()));

      for (String command : Commands.words()) {
        rwb.run(List.of(command, "--help"));
      }
    } finally {
      Folders.delete(work);
    }
    Rwb.main(new String[] {"--help"});
  }
}
