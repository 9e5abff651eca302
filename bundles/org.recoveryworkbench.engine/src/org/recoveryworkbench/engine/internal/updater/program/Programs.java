package org.recoveryworkbench.engine.internal.updater.program;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.vfs.MountTable;

/** Finds the model of a command line, looking through busybox and a shell on the way. */
final class Programs {
  /** These run the tool that their first argument names. */
  private static final Set<String> MULTI_CALL = Set.of("busybox", "toybox", "toolbox");

  private static final Set<String> SHELLS = Set.of("sh", "ash", "bash", "mksh");

  /** One command whose words mean nothing to a shell. */
  private static final Pattern PLAIN_COMMAND = Pattern.compile(" *[\\w/][\\w/.,:=+@% -]*");

  private final Map<String, Model> models = new HashMap<>();

  Programs(UpdaterProcess process) {
    new MountTools(process).addTo(models);
    new FileTools(process).addTo(models);
    new PermissionTools(process).addTo(models);
    new VolumeTools(process).addTo(models);
    models.put("dd", new Dd(process));
    for (String idle : List.of("true", "sync", "sleep", "fstrim")) {
      models.put(idle, arguments -> {});
    }
    models.put(
        "false",
        arguments -> {
          throw new InputException("It always does.");
        });
  }

  /** Plays a program with its arguments. */
  void run(List<String> command) throws IOException, NotModelled {
    List<String> words = unwrapped(command);
    Model model = models.get(nameOf(words));
    if (model == null) {
      throw new NotModelled(SHELLS.contains(nameOf(words)) ? "a shell" : "'" + nameOf(words) + "'");
    }
    if (words.stream()
        .map(word -> word.replaceFirst("^[io]f=", ""))
        .anyMatch(Storage::isOfKernel)) {
      throw new NotModelled("the kernel's files");
    }
    model.run(words.subList(1, words.size()));
  }

  /** Returns the name of the tool that a command line comes down to. */
  static String toolOf(List<String> command) {
    return nameOf(unwrapped(command));
  }

  private static List<String> unwrapped(List<String> command) {
    List<String> words = command;
    if (MULTI_CALL.contains(nameOf(words)) && words.size() > 1) {
      words = words.subList(1, words.size());
    }
    boolean plain =
        SHELLS.contains(nameOf(words))
            && words.size() == 3
            && words.get(1).equals("-c")
            && PLAIN_COMMAND.matcher(words.get(2)).matches();
    return plain ? unwrapped(List.of(words.get(2).strip().split(" +"))) : words;
  }

  /** Packages bring tools under names such as {@code busybox-arm} and {@code e2fsck_static}. */
  private static String nameOf(List<String> command) {
    return MountTable.name(command.get(0)).replaceFirst("[-_](?:static|arm|arm64|x86)$", "");
  }
}
