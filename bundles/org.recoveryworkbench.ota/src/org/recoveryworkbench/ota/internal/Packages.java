package org.recoveryworkbench.ota.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.pack.ProjectPackage;

/** Opens a package of the host, whichever form it has. */
public final class Packages {
  private Packages() {}

  /** Opens a zip, or a folder with the entries that packing it would give. */
  public static PackageContents open(Path zipOrFolder) throws IOException {
    return Files.isDirectory(zipOrFolder)
        ? ProjectPackage.open(zipOrFolder)
        : ZipPackage.open(zipOrFolder);
  }
}
