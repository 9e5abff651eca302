package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.engine.internal.updater.UpdaterSettings;
import org.recoveryworkbench.engine.internal.updater.extension.VendorLibrary;
import org.recoveryworkbench.engine.internal.updater.identity.UpdaterBuild;
import picocli.CommandLine.Option;

/** The options that say which updater runs a package's script. */
final class UpdaterOptions {
  @Option(
      names = "--updater",
      paramLabel = "R[-custom]",
      description =
          "Run the script on AOSP's updater of this release, or with -custom on that of LineageOS or TWRP, whatever the package holds.")
  @Nullable
  String build;

  @Option(
      names = "--functions",
      paramLabel = "JAR",
      description =
          "Take vendor functions from a jar or a class folder. Its code runs on this computer.")
  List<Path> libraries = new ArrayList<>();

  /** The libraries stay loaded until the command ends. */
  UpdaterSettings settings() throws IOException {
    UpdaterSettings settings = UpdaterSettings.standard();
    String name = build;
    if (name != null) {
      settings = settings.withBuild(UpdaterBuild.parse(name));
    }
    return libraries.isEmpty()
        ? settings
        : settings.withVendorFunctions(VendorLibrary.load(libraries));
  }
}
