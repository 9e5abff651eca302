package org.recoveryworkbench.edify.internal.validation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.recoveryworkbench.edify.internal.eval.CoreFunctions;
import org.recoveryworkbench.edify.internal.eval.Numbers;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView;
import org.recoveryworkbench.edify.internal.surroundings.Surroundings;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Equality;

/**
 * Works out the conditions that the device's properties decide, and reports those that make the
 * script abort.
 */
final class PropertyFlow {
  /** A getprop whose value is known, and the values that the script looked for in vain. */
  private record Reading(Call node, String key, String value, Set<String> wanted) {}

  private final Surroundings surroundings;
  private final List<Reading> readings = new ArrayList<>();
  private boolean programHasRun;

  PropertyFlow(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  /** Returns how many properties the current statement and the conditions around it have read. */
  int readings() {
    return readings.size();
  }

  void forgetReadingsFrom(int count) {
    while (readings.size() > count) {
      readings.remove(readings.size() - 1);
    }
  }

  static Optional<String> join(List<Optional<String>> parts) {
    return parts.contains(Optional.empty())
        ? Optional.empty()
        : Optional.of(CoreFunctions.join(parts.stream().map(Optional::get).toList()).text());
  }

  Optional<String> compare(Equality chain, List<Optional<String>> values) {
    if (values.contains(Optional.empty())) {
      return Optional.empty();
    }
    String left = values.get(0).orElseThrow();
    for (int i = 1; i < values.size(); i++) {
      String right = values.get(i).orElseThrow();
      if (!left.equals(right)
          && !readings.isEmpty()
          && lastReading().node().eContainer() == chain) {
        lastReading().wanted().add(left.equals(lastReading().value()) ? right : left);
      }
      left = Value.of(left.equals(right) == chain.getOperators().get(i - 1).equals("==")).text();
    }
    return Optional.of(left);
  }

  /** Returns a call's value if its arguments and the device's properties decide it. */
  Optional<String> valueOf(CheckedCall call, List<Optional<String>> arguments) {
    programHasRun |= call.name().equals("run_program");
    if (call.arguments().isEmpty() || arguments.contains(Optional.empty())) {
      return Optional.empty();
    }
    String first = arguments.get(0).orElseThrow();
    String last = arguments.get(arguments.size() - 1).orElseThrow();
    return switch (call.name()) {
      case "getprop" -> surroundings.device().flatMap(device -> read(call.node(), device, first));
      case "concat" -> join(arguments);
      case "is_substring" -> Optional.of(Value.of(last.contains(first)).text());
      case "less_than_int" -> isLess(call, first, last);
      case "greater_than_int" -> isLess(call, last, first);
      default -> Optional.empty();
    };
  }

  /**
   * Reports an abort that the device cannot avoid because of its properties, and tells whether this
   * is one.
   */
  boolean reportRefusal(CheckedCall abort) {
    if (abort.reach() != Reach.SURELY || readings.isEmpty()) {
      return false;
    }
    Set<String> facts = new LinkedHashSet<>();
    Set<String> wanted = new LinkedHashSet<>();
    for (Reading reading : readings) {
      facts.add(describe(reading));
      reading.wanted().forEach(value -> wanted.add(CheckedCall.show(value)));
    }
    String accepts =
        wanted.isEmpty() ? "" : "; the script accepts only " + String.join(" or ", wanted);
    abort.error(
        Check.DEVICE_ASSERT,
        readings.get(0).node(),
        "Recovery on this device reports %s%s. The install aborts here."
            .formatted(String.join(" and ", facts), accepts));
    readings.clear();
    return true;
  }

  private Optional<String> read(Call node, DeviceView device, String key) {
    String value = device.properties().getOrDefault(key, "");
    // A program can set any property except a read-only one that has a value.
    boolean mayHaveChanged = programHasRun && (value.isEmpty() || !key.startsWith("ro."));
    boolean leftToBootloader =
        value.isEmpty() && (key.startsWith("ro.boot.") || key.equals("ro.bootmode"));
    if (mayHaveChanged || leftToBootloader) {
      return Optional.empty();
    }
    readings.add(new Reading(node, key, value, new LinkedHashSet<>()));
    return Optional.of(value);
  }

  private Optional<String> isLess(CheckedCall call, String smaller, String greater) {
    OptionalLong left = Numbers.comparable(smaller, call.updater().release());
    OptionalLong right = Numbers.comparable(greater, call.updater().release());
    if (left.isPresent() && right.isPresent()) {
      return Optional.of(Value.of(left.getAsLong() < right.getAsLong()).text());
    }
    if (!readings.isEmpty()
        && lastReading().node().eContainer() == call.node()
        && Numbers.strict(lastReading().value()).isEmpty()) {
      notANumber(call, lastReading());
    }
    return Optional.empty();
  }

  private static void notANumber(CheckedCall call, Reading reading) {
    String problem =
        reading.value().isEmpty()
            ? CheckedCall.show(reading.key())
                + " is not set on this device, and an empty string is not a number."
            : "Recovery on this device reports "
                + describe(reading)
                + ", which is not a whole number.";
    if (call.reach() == Reach.SURELY && call.updater().isSurely(Numbers.STRICT)) {
      call.error(
          Check.UNSET_PROPERTY,
          reading.node(),
          problem + " The script aborts with 'failed to parse int'.");
    } else {
      call.warn(
          Check.UNSET_PROPERTY,
          reading.node(),
          problem + " The comparison is false up to 7.1, and aborts from 8.0.");
    }
  }

  private static String describe(Reading reading) {
    return (reading.value().isEmpty() ? "an empty value" : CheckedCall.show(reading.value()))
        + " for "
        + reading.key();
  }

  private Reading lastReading() {
    return readings.get(readings.size() - 1);
  }
}
