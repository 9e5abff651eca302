package org.recoveryworkbench.edify.internal.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.Form;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView;
import org.recoveryworkbench.edify.internal.syntax.Literals;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.language.internal.Fix;

/** Rewrites a call of {@code mount} or {@code format} from one era's form to another's. */
final class FormFixes {
  private FormFixes() {}

  /** Returns the fix, if the wanted form's arguments all follow from those given. */
  static List<Fix> of(CheckedCall call, Form wanted) {
    Map<Parameter, String> given = new HashMap<>();
    for (Argument argument :
        Argument.of(call.node(), Catalogue.find(call.name()).orElseThrow().forms())) {
      argument.value().ifPresent(value -> given.put(argument.parameter(), value));
    }
    if (given.size() != call.count() || !given.containsKey(Parameter.LOCATION)) {
      return List.of();
    }
    String type = given.get(Parameter.TYPE);
    if (type != null) {
      given.put(Parameter.FS_TYPE, type.equals("MTD") ? "yaffs2" : type);
      given.put(Parameter.PARTITION_TYPE, type.equals("MTD") ? "MTD" : "EMMC");
    }
    String location = given.getOrDefault(Parameter.LOCATION, "");
    given.putIfAbsent(Parameter.SIZE, "0");
    guessMountPoint(call, location)
        .ifPresent(point -> given.putIfAbsent(Parameter.MOUNT_POINT, point));
    if (!given.keySet().containsAll(wanted.required())) {
      return List.of();
    }
    String arguments =
        wanted.required().stream()
            .map(parameter -> Literals.quote(given.getOrDefault(parameter, "")))
            .collect(Collectors.joining(", "));
    return List.of(
        Fix.replace(
            "Use this updater's form",
            Trees.span(call.node()),
            call.name() + "(" + arguments + ")"));
  }

  private static Optional<String> guessMountPoint(CheckedCall call, String location) {
    String name = DevicePaths.lastPart(location).replace("userdata", "data");
    return call.device()
        .flatMap(device -> device.volumeAt(location))
        .map(DeviceView.Volume::mountPoint)
        .or(
            () ->
                Optional.of("/" + name).filter(point -> name.matches("system|vendor|data|cache")));
  }
}
