package org.recoveryworkbench.edify.internal.validation;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.edify.internal.catalogue.ArgumentKind;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView.Volume;
import org.recoveryworkbench.edify.internal.tree.Or;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Severity;

/** Checks block devices, file system types and image sizes against the device. */
final class DeviceCheck implements CallCheck {
  private final Suggestions suggestions = new Suggestions();
  private final Set<String> formatted = new HashSet<>();

  @Override
  public void check(CheckedCall call) {
    call.device()
        .ifPresent(device -> call.arguments().forEach(argument -> check(call, device, argument)));
  }

  private void check(CheckedCall call, DeviceView device, Argument argument) {
    argument
        .location()
        .ifPresent(
            location ->
                device
                    .volumeAt(location)
                    .ifPresentOrElse(
                        volume -> compare(call, argument, volume),
                        () -> unknown(call, device, argument, location)));
  }

  private void unknown(CheckedCall call, DeviceView device, Argument argument, String location) {
    Optional<String> near = nearest(device, location);
    String problem =
        "This device's fstab has no %s.%s"
            .formatted(CheckedCall.show(location), Suggestions.question(near));
    List<Fix> fixes =
        Suggestions.fixes(
            near.map(meant -> argument.value().orElseThrow().replace(location, meant)), argument);
    if (argument.kind() == ArgumentKind.WRITTEN_PATH) {
      String outcome = " If the phone has none either, the data reaches no partition.";
      call.report(
          Check.UNKNOWN_DEVICE, Severity.WARNING, argument.node(), problem + outcome, fixes);
    } else if (call.reach() == Reach.SURELY) {
      call.fails(Check.UNKNOWN_DEVICE, argument.node(), problem, fixes);
    } else {
      call.report(
          Check.UNKNOWN_DEVICE,
          Severity.WARNING,
          argument.node(),
          problem + " The call fails if it is reached.",
          fixes);
    }
  }

  /** Paths share long prefixes, so only their last parts say which one was meant. */
  private Optional<String> nearest(DeviceView device, String location) {
    Map<String, String> byName = new LinkedHashMap<>();
    for (Volume volume : device.volumes()) {
      byName.put(DevicePaths.lastPart(volume.device()), volume.device());
      byName.putIfAbsent(DevicePaths.lastPart(volume.mountPoint()), volume.device());
    }
    return suggestions
        .nearest(DevicePaths.lastPart(location), byName::keySet)
        .map(name -> byName.getOrDefault(name, name));
  }

  private void compare(CheckedCall call, Argument argument, Volume volume) {
    call.argument(Parameter.FS_TYPE)
        .ifPresent(type -> type.value().ifPresent(value -> compareType(call, type, value, volume)));
    Optional<String> image =
        call.value(Parameter.ENTRY)
            .or(() -> call.valueInside("package_extract_file", Parameter.FILE_OR_DATA));
    if (image.isPresent() && call.contents().isPresent()) {
      long size = call.contents().get().size(image.get()).orElse(0);
      if (size > volume.size()) {
        call.error(
            Check.IMAGE_TOO_LARGE,
            argument.node(),
            "%s has %d bytes, %s more than %s holds. The write fails part way and leaves a broken image."
                .formatted(
                    CheckedCall.show(image.get()),
                    size,
                    Sizes.describe(size - volume.size()),
                    volume.name()));
      }
    }
  }

  private void compareType(CheckedCall call, Argument argument, String type, Volume volume) {
    List<String> allowed = volume.types();
    boolean fits =
        allowed.isEmpty()
            || allowed.contains(type)
            || allowed.contains("auto")
            || type.equals("auto")
            || (type.matches("ext[234]")
                && allowed.stream().anyMatch(listed -> listed.matches("ext[234]")));
    boolean formats = call.name().equals("format");
    if (formats) {
      formatted.add(volume.name() + type);
    }
    // A script that serves several builds tries one type after another.
    boolean oneOfSeveral =
        call.node().eContainer() instanceof Or && !Truth.abortsIfFalse(call.node());
    if (fits
        || oneOfSeveral
        || (formats ? volume.raw() : formatted.contains(volume.name() + type))) {
      return;
    }
    String problem =
        "The fstab lists %s as %s, not %s."
            .formatted(volume.mountPoint(), String.join(" or ", allowed), CheckedCall.show(type));
    List<Fix> fixes = volume.raw() ? List.of() : List.of(argument.changeTo(allowed.get(0)));
    if (formats) {
      call.report(
          Check.FSTAB_MISMATCH,
          Severity.WARNING,
          argument.node(),
          problem + " After this format the phone cannot mount it.",
          fixes);
    } else {
      call.report(
          Check.FSTAB_MISMATCH,
          Severity.WARNING,
          argument.node(),
          problem + " The mount fails unless the partition really is of that type.",
          fixes);
    }
  }
}
