package org.recoveryworkbench.edify.internal.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView.Presence;
import org.recoveryworkbench.edify.internal.surroundings.PackageView;
import org.recoveryworkbench.edify.internal.surroundings.Surroundings;
import org.recoveryworkbench.language.internal.Severity;

/**
 * Knows which paths can exist on the mounted volumes: those of the device's images, and those that
 * any way through the script so far creates. Where it cannot know, a path counts as present.
 */
final class FileFlow {
  private static final Releases SET_PERM_ABORTS = Releases.only(Release.V4_4);

  private final Surroundings surroundings;
  private final NavigableSet<String> created = new TreeSet<>();
  private final Set<String> mayBeFolders = new HashSet<>();
  private final Map<String, Set<String>> extractedFolders = new HashMap<>();
  private final Set<String> formatted = new HashSet<>();
  private final Set<String> overwritten = new HashSet<>();
  private boolean lacksAFolder;
  private boolean lostTrack;

  FileFlow(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  /** Notes that anything may have been created. */
  void loseTrack() {
    lostTrack = true;
  }

  /** Notes a format or a raw write of a partition. */
  void rewritten(CheckedCall call, String partition) {
    if (call.name().equals("format") && call.reach() == Reach.SURELY) {
      formatted.add(partition);
      overwritten.remove(partition);
    } else {
      overwritten.add(partition);
    }
  }

  void noteEffects(CheckedCall call) {
    for (Argument argument : call.arguments()) {
      Parameter parameter = argument.parameter();
      boolean creates =
          parameter == Parameter.DESTINATION
              || parameter == Parameter.LINK
              || parameter == Parameter.TARGET
              || (parameter == Parameter.PATH && call.name().equals("write_value"));
      if (creates) {
        argument
            .value()
            .map(DevicePaths::normalise)
            .ifPresentOrElse(path -> create(call, path), this::loseTrack);
      }
    }
  }

  /** Checks a change to a path of the partition that is mounted at {@code point}. */
  void checkWrite(
      CheckedCall call, Argument argument, String path, String point, String partition) {
    if (lostTrack || overwritten.contains(partition)) {
      return;
    }
    String inside = path.substring(point.length());
    if (liesOneLevelDown(call, partition, inside)) {
      String meant = point + "/system" + inside;
      call.warn(
          Check.SYSTEM_AS_ROOT,
          argument.node(),
          "This image's root is the phone's root, so Android never looks at %s. In this image that is %s."
              .formatted(CheckedCall.show(path), meant),
          argument.changeTo(meant));
    } else if (call.name().startsWith("set_")
        && !inside.isEmpty()
        && !isCreated(path)
        && presence(partition, inside) == Presence.ABSENT) {
      boolean aborts =
          call.name().startsWith("set_metadata")
              || (call.name().equals("set_perm") && call.updater().isSurely(SET_PERM_ABORTS));
      call.report(
          Check.MISSING_PATH,
          aborts && call.reach() == Reach.SURELY ? Severity.ERROR : Severity.WARNING,
          argument.node(),
          "Nothing in the package or the image creates %s, so %s."
              .formatted(
                  CheckedCall.show(path),
                  aborts ? "the script aborts here" : "this changes nothing"),
          List.of());
      // Where a whole folder is missing, one finding stands for all of its files.
      lostTrack = lacksAFolder;
    }
  }

  private void create(CheckedCall call, String path) {
    created.add(path);
    Optional<String> folder = call.value(Parameter.FOLDER);
    if (folder.isPresent() && surroundings.contents().isPresent()) {
      lacksAFolder |=
          !surroundings.contents().get().hasFolder(folder.get())
              && !folder.get().equals(EntryCheck.OPTIONAL_FOLDER);
      extractedFolders
          .computeIfAbsent(path, key -> new HashSet<>())
          .add(folder.get().replaceFirst("/$", ""));
    } else if (!call.name().equals("package_extract_file")) {
      mayBeFolders.add(path);
    }
  }

  private boolean isCreated(String path) {
    String below = created.ceiling(path + "/");
    if (created.contains(path) || (below != null && below.startsWith(path + "/"))) {
      return true;
    }
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      String parent = slash == 0 ? "/" : path.substring(0, slash);
      String rest = path.substring(slash + 1);
      if (mayBeFolders.contains(parent)
          || extractedFolders.getOrDefault(parent, Set.of()).stream()
              .anyMatch(folder -> isPacked(folder.isEmpty() ? rest : folder + "/" + rest))) {
        return true;
      }
    }
    return false;
  }

  /** An entry on the way to the name may be a link. */
  private boolean isPacked(String name) {
    PackageView contents = surroundings.contents().orElseThrow();
    int slash = name.lastIndexOf('/');
    return contents.names().contains(name)
        || contents.hasFolder(name)
        || (slash > 0 && contents.names().contains(name.substring(0, slash)));
  }

  private boolean liesOneLevelDown(CheckedCall call, String partition, String inside) {
    if (formatted.contains(partition) || presence(partition, "/system") != Presence.FOLDER) {
      return false;
    }
    if (inside.isEmpty()) {
      return call.value(Parameter.FOLDER).filter(folder -> folder.matches("system/?")).isPresent();
    }
    int slash = inside.indexOf('/', 1);
    String top = slash < 0 ? inside : inside.substring(0, slash);
    Presence lower = presence(partition, "/system" + top);
    return presence(partition, top) == Presence.ABSENT
        && (lower == Presence.FOLDER || lower == Presence.OTHER);
  }

  private Presence presence(String partition, String inside) {
    if (formatted.contains(partition)) {
      return inside.equals("/lost+found") ? Presence.FOLDER : Presence.ABSENT;
    }
    return surroundings
        .device()
        .flatMap(
            device ->
                device.volumes().stream()
                    .filter(volume -> volume.name().equals(partition))
                    .findFirst()
                    .map(volume -> device.presence(volume, inside)))
        .orElse(Presence.UNKNOWN);
  }
}
