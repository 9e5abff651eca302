package org.recoveryworkbench.edify.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.edify.internal.catalogue.ArgumentKind;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView;
import org.recoveryworkbench.edify.internal.surroundings.Surroundings;
import org.recoveryworkbench.edify.internal.syntax.Literals;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.validation.Situation.Mount;
import org.recoveryworkbench.edify.internal.validation.Situation.State;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;

/** Follows what is mounted, and reports writes that miss a volume or go underneath one. */
final class MountFlow {
  private static final List<String> USUAL_POINTS =
      List.of("/system", "/system_root", "/vendor", "/product", "/system_ext", "/odm", "/data");

  /** What recovery mounts by itself, keeps in memory, or may have mounted to read the package. */
  private static final Pattern RECOVERYS_OWN =
      Pattern.compile("/|/(cache|tmp|dev|sys|proc|emmc|data/media)(/.*)?|.*(sd|usb|storage).*");

  /** The root of an image may have links that lead from one of these points into another. */
  private static final Map<String, List<String>> MAY_LEAD_INTO =
      Map.of(
          "/system", List.of("/system_root", "/mnt/system"),
          "/vendor", List.of("/system", "/system_root"),
          "/product", List.of("/system", "/system_root"),
          "/system_ext", List.of("/system", "/system_root"),
          "/odm", List.of("/vendor"));

  private static final Releases UNMOUNT_ABORTS = Releases.since(Release.V8_0);
  private static final Set<String> RAW_WRITERS =
      Set.of(
          "format",
          "block_image_update",
          "write_raw_image",
          "wipe_block_device",
          "package_extract_file");

  private final Optional<DeviceView> device;
  private final FileFlow files;
  private final Set<String> ownVolumes = new HashSet<>();

  MountFlow(Surroundings surroundings) {
    device = surroundings.device();
    files = new FileFlow(surroundings);
  }

  Situation atStart(Expression root) {
    device.ifPresent(
        known ->
            known.volumes().stream()
                .filter(volume -> !volume.raw())
                .forEach(volume -> ownVolumes.add(volume.mountPoint())));
    Catalogue.find("mount")
        .ifPresent(
            mount ->
                Trees.forEachCall(
                    root,
                    call -> {
                      if (Trees.name(call).equals("mount")) {
                        Argument.of(call, mount.forms()).stream()
                            .filter(argument -> argument.parameter() == Parameter.MOUNT_POINT)
                            .forEach(
                                argument ->
                                    argument
                                        .value()
                                        .map(DevicePaths::normalise)
                                        .ifPresent(ownVolumes::add));
                      }
                    }));
    Situation start = new Situation(true, Map.of(), 0);
    for (String point :
        Stream.concat(USUAL_POINTS.stream(), ownVolumes.stream().sorted()).toList()) {
      if (point.startsWith("/") && !RECOVERYS_OWN.matcher(point).matches()) {
        start = start.with(point, Mount.of(State.UNTOUCHED));
      }
    }
    return start;
  }

  Ways follow(CheckedCall call, Situation before) {
    Optional<String> point = call.value(Parameter.MOUNT_POINT).map(DevicePaths::normalise);
    boolean aboutMounts = call.name().endsWith("mount") || call.name().equals("is_mounted");
    if (call.name().equals("run_program")
        || Catalogue.find(call.name()).filter(known -> !known.has(Trait.VENDOR)).isEmpty()) {
      files.loseTrack();
      return Ways.unknown(before.forgettingMounts());
    } else if (aboutMounts && point.isEmpty()) {
      return Ways.unknown(before.forgettingMounts());
    }
    return switch (call.name()) {
      case "mount" -> mount(call, point.orElseThrow(), before);
      case "unmount" -> unmount(call, point.orElseThrow(), before);
      case "is_mounted" -> isMounted(point.orElseThrow(), before);
      default -> Ways.unknown(write(call, before));
    };
  }

  private Ways mount(CheckedCall call, String point, Situation before) {
    String location =
        call.value(Parameter.LOCATION)
            .or(() -> call.valueInside("map_partition", Parameter.LOCATION))
            .orElse("");
    Mount mount = new Mount(State.MOUNTED, call.value(Parameter.FS_TYPE).orElse(""), location);
    if (!location.isEmpty() && before.mount(point).equals(Optional.of(mount))) {
      call.fails(
          Check.ALREADY_MOUNTED,
          call.node().getName(),
          point
              + " is mounted already ('Device or resource busy'); guard this mount with is_mounted.",
          Trees.isStatement(call.node())
              ? List.of(
                  Fix.insert(
                      "Guard with is_mounted",
                      call.node().getStart(),
                      "is_mounted(" + Literals.quote(point) + ") || "))
              : List.of());
      return Ways.unknown(before);
    }
    boolean noSuchDevice =
        call.argument(Parameter.LOCATION)
            .flatMap(Argument::location)
            .filter(named -> device.isPresent() && device.get().volumeAt(named).isEmpty())
            .isPresent();
    if (noSuchDevice) {
      return Ways.unknown(before);
    }
    if (before.is(point, State.SOMETIMES) && call.reach() != Reach.SURELY) {
      // A second conditional mount may well cover the cases that the first left out.
      return Ways.unknown(before.forgetting(point));
    }
    Situation mounted = before.with(point, mount);
    return new Ways(
        mounted,
        Trees.isResultIgnored(call.node()) ? mounted : before.forgetting(point),
        Optional.empty());
  }

  private static Ways unmount(CheckedCall call, String point, Situation before) {
    if (call.updater().isSurely(UNMOUNT_ABORTS)) {
      String problem =
          "%s is not mounted here, and from 8.0 unmount then aborts. Guard the call with is_mounted."
              .formatted(point);
      List<Fix> fixes =
          Trees.isStatement(call.node())
              ? List.of(
                  Fix.insert(
                      "Guard with is_mounted",
                      call.node().getStart(),
                      "is_mounted(" + Literals.quote(point) + ") && "))
              : List.of();
      if (before.is(point, State.UNMOUNTED) || before.is(point, State.UNTOUCHED)) {
        boolean sure = before.is(point, State.UNMOUNTED) && call.reach() == Reach.SURELY;
        call.report(
            Check.NOT_MOUNTED,
            sure ? Severity.ERROR : Severity.WARNING,
            call.node().getName(),
            problem,
            fixes);
      }
    }
    return Ways.unknown(before.with(point, Mount.of(State.UNMOUNTED)));
  }

  private static Ways isMounted(String point, Situation before) {
    if (before.is(point, State.MOUNTED)) {
      // The script doubts its own mount, so the other way may be the one on which it failed.
      return new Ways(before, before.forgetting(point), Optional.empty());
    }
    return new Ways(
        before.with(point, Mount.of(State.MOUNTED)),
        before.with(point, Mount.of(State.UNMOUNTED)),
        Optional.empty());
  }

  private Situation write(CheckedCall call, Situation before) {
    Situation after = before;
    for (Argument argument : call.arguments()) {
      if (RAW_WRITERS.contains(call.name())) {
        argument
            .location()
            .or(() -> call.valueInside("map_partition", argument.parameter()))
            .ifPresent(location -> rawWrite(call, argument, location, before));
      }
      boolean patchedFile =
          call.name().equals("apply_patch") && argument.parameter() == Parameter.SOURCE;
      if ((argument.kind() == ArgumentKind.WRITTEN_PATH || patchedFile || isRead(call, argument))
          && argument.value().isPresent()) {
        after = fileUse(call, argument, DevicePaths.normalise(argument.value().get()), after);
      }
    }
    files.noteEffects(call);
    return after;
  }

  private void rawWrite(CheckedCall call, Argument argument, String location, Situation before) {
    files.rewritten(call, identity(location));
    before
        .mounts()
        .forEach(
            (point, mount) -> {
              if (mount.state() == State.MOUNTED
                  && identity(mount.location()).equals(identity(location))) {
                call.warn(
                    Check.WRITE_WHILE_MOUNTED,
                    argument.node(),
                    "This partition is still mounted at %s, so %s fails or the kernel overwrites what it wrote. Unmount it first."
                        .formatted(point, call.name()),
                    Fix.insert(
                        "Unmount " + point + " first",
                        statementAround(call.node()).getStart(),
                        "unmount(" + Literals.quote(point) + ");\n"));
              }
            });
  }

  private Situation fileUse(CheckedCall call, Argument argument, String path, Situation before) {
    String point = "";
    for (String candidate : before.mounts().keySet()) {
      point =
          candidate.length() > point.length() && DevicePaths.isWithin(path, candidate)
              ? candidate
              : point;
    }
    Optional<Mount> mount = before.mount(point);
    if (mount.isEmpty()) {
      return before;
    } else if (mount.get().state() == State.MOUNTED) {
      if (!isRead(call, argument)) {
        files.checkWrite(call, argument, path, point, identity(mount.get().location()));
      }
      return before;
    }
    boolean sometimes = mount.get().state() == State.SOMETIMES;
    if ((sometimes && call.reach() != Reach.SURELY)
        || DevicePaths.isWithin(path, "/data/media")
        || mayLieElsewhere(path, point, before)) {
      return before;
    }
    call.warn(
        Check.NOT_MOUNTED,
        argument.node(),
        "%s is not mounted %s, so %s. Mount it first."
            .formatted(
                point,
                sometimes ? "on every way to here" : "here",
                isRead(call, argument)
                    ? "the file is not there and the script aborts"
                    : "this change stays in recovery's ramdisk and never reaches the partition"));
    return before.forgetting(point); // One warning stands for all the writes that follow.
  }

  private static boolean isRead(CheckedCall call, Argument argument) {
    return argument.parameter() == Parameter.FILE && call.name().equals("file_getprop");
  }

  /** Tells whether a path may lead into a volume other than that of its mount point. */
  private boolean mayLieElsewhere(String path, String point, Situation situation) {
    Stream<String> around =
        ownVolumes.stream()
            .filter(other -> !other.equals(point) && DevicePaths.isWithin(path, other));
    Stream<String> linked =
        ownVolumes.contains(point) && !point.equals("/system")
            ? Stream.empty()
            : MAY_LEAD_INTO.getOrDefault(point, List.of()).stream().filter(ownVolumes::contains);
    return Stream.concat(around, linked)
        .anyMatch(
            other ->
                !situation.is(other, State.UNTOUCHED) && !situation.is(other, State.UNMOUNTED));
  }

  /** Returns a name that all ways of writing one partition share. */
  private String identity(String location) {
    return device
        .flatMap(known -> known.volumeAt(location))
        .map(DeviceView.Volume::name)
        .orElse(DevicePaths.lastPart(location));
  }

  private static Expression statementAround(Expression node) {
    return Trees.isStatement(node) || !(node.eContainer() instanceof Expression parent)
        ? node
        : statementAround(parent);
  }
}
