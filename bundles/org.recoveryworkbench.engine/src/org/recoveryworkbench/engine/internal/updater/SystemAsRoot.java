package org.recoveryworkbench.engine.internal.updater;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.recoveryworkbench.edify.internal.catalogue.ArgumentKind;
import org.recoveryworkbench.edify.internal.catalogue.Form;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.vfs.MountTable;

/** Notices paths that miss by one level, in a system image that holds the device's whole root. */
final class SystemAsRoot {
  private static final String SYSTEM = "/system";
  private static final String INNER = SYSTEM + SYSTEM;
  private static final Set<ArgumentKind> PATHS =
      EnumSet.of(ArgumentKind.PATH, ArgumentKind.WRITTEN_PATH, ArgumentKind.PATCH_NAME);

  /** What only /system has, and the device's root has at most as a link to it. */
  private static final Set<String> SYSTEM_NAMES =
      Set.of(
          "addon.d",
          "app",
          "bin",
          "build.prop",
          "etc",
          "fonts",
          "framework",
          "lib",
          "lib64",
          "media",
          "priv-app",
          "usr",
          "xbin");

  private SystemAsRoot() {}

  static void warnOfMisplacedPaths(UpdaterProcess process, Invocation call, Form form) {
    for (int i = 0; i < call.count(); i++) {
      boolean isPath =
          form.parameterAt(i).filter(parameter -> PATHS.contains(parameter.kind())).isPresent();
      if (isPath
          && call.evaluated(i).orElse(Value.TRUE) instanceof Value.Text path
          && isInSystem(path.text(), call)
          && holdsRoot(process.kernel())) {
        process
            .diagnosis()
            .warn(
                "The image mounted at /system is the device's root (system-as-root). In it, %s is %s."
                    .formatted(path.text(), SYSTEM + path.text()));
        return;
      }
    }
  }

  private static boolean isInSystem(String path, Invocation call) {
    String[] names = path.split("/");
    boolean fillsSystem = path.matches("/system/?") && call.name().equals("package_extract_dir");
    return fillsSystem
        || (MountTable.isBelow(path, SYSTEM)
            && names.length > 2
            && SYSTEM_NAMES.contains(names[2]));
  }

  private static boolean holdsRoot(Kernel kernel) {
    try {
      return kernel.isMounted(SYSTEM)
          && (kernel.files().exists(INNER + "/build.prop")
              || kernel.files().exists(INNER + "/app"));
    } catch (IOException unreadable) {
      return false;
    }
  }
}
