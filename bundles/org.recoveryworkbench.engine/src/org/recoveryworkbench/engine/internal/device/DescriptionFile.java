package org.recoveryworkbench.engine.internal.device;

import static org.recoveryworkbench.core.internal.KeyValueFile.line;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.KeyValueFile;
import org.recoveryworkbench.core.internal.KeyValueFile.Entry;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.engine.internal.device.DeviceDescription.BootSwitch;
import org.recoveryworkbench.engine.internal.device.DeviceDescription.Variant;

/** Reads and writes {@code device.conf}. docs/devices.md describes the keys. */
public final class DescriptionFile {
  public static final String NAME = "device.conf";
  public static final int FORMAT = 1;

  private static final List<String> SETTINGS =
      List.of("release", "variant", "bootloader", "fstab", "trust");
  private static final List<String> SECTIONS =
      List.of("partition", "group", "prop", "function", "program");
  private static final List<String> PARTITION_KEYS =
      List.of("node", "size", "image", "format", "group");

  private final Map<String, Entry> settings = new HashMap<>();
  private final Map<String, Map<String, Entry>> partitions = new LinkedHashMap<>();
  private final Map<String, Long> groups = new LinkedHashMap<>();
  private final Map<String, String> properties = new LinkedHashMap<>();
  private final Map<String, String> functions = new LinkedHashMap<>();
  private final Map<String, Integer> programs = new LinkedHashMap<>();

  private DescriptionFile() {}

  public static DeviceDescription read(Path file) throws IOException {
    return interpret(file, KeyValueFile.read(file, FORMAT));
  }

  public static DeviceDescription interpret(Path file, List<Entry> entries) throws InputException {
    DescriptionFile reader = new DescriptionFile();
    for (Entry entry : entries) {
      reader.add(entry);
    }
    return reader.description(file);
  }

  public static String text(DeviceDescription device) {
    StringBuilder text = new StringBuilder("# A virtual device of Recovery Workbench.\n");
    text.append(KeyValueFile.formatLine(FORMAT))
        .append(line("release", device.release()))
        .append(line("variant", word(device.variant())))
        .append(line("bootloader", word(device.bootSwitch())))
        .append(line("fstab", device.fstab()))
        .append(line("trust", String.join(", ", device.trust())));
    for (PartitionSpec partition : device.partitions()) {
      String prefix = "partition." + partition.name() + ".";
      text.append('\n');
      if (!partition.nodes().isEmpty()) {
        text.append(line(prefix + "node", String.join(" ", partition.nodes())));
      }
      text.append(line(prefix + "size", Sizes.exact(partition.size())));
      partition.image().ifPresent(image -> text.append(line(prefix + "image", image)));
      partition.format().ifPresent(type -> text.append(line(prefix + "format", type)));
      partition.group().ifPresent(group -> text.append(line(prefix + "group", group)));
    }
    text.append('\n');
    device.groups().forEach((name, size) -> text.append(line("group." + name, Sizes.exact(size))));
    device.properties().forEach((key, value) -> text.append(line("prop." + key, value)));
    device.functions().forEach((name, result) -> text.append(line("function." + name, result)));
    device.programs().forEach((path, code) -> text.append(line("program." + path, code)));
    return text.toString();
  }

  /** Returns the line that declares a vendor function's result, for messages that suggest it. */
  public static String functionLine(String name, String result) {
    return line("function." + name, result).strip();
  }

  /** Returns the line that declares a program's exit code, for messages that suggest it. */
  public static String programLine(String path, int exitCode) {
    return line("program." + path, exitCode).strip();
  }

  private void add(Entry entry) throws InputException {
    int dot = entry.key().indexOf('.');
    String name = entry.key().substring(dot + 1);
    if (dot < 0) {
      settings.put(known(entry, name, SETTINGS), entry);
      return;
    }
    switch (known(entry, entry.key().substring(0, dot), SECTIONS)) {
      case "partition" -> addPartitionKey(entry, name);
      case "group" -> groups.put(name, size(entry));
      case "function" -> functions.put(name, entry.value());
      case "program" -> programs.put(name, exitCode(entry));
      default -> properties.put(name, entry.value());
    }
  }

  private void addPartitionKey(Entry entry, String nameAndKey) throws InputException {
    int dot = nameAndKey.lastIndexOf('.');
    String name = nameAndKey.substring(0, Math.max(dot, 0));
    if (!PartitionSpec.isValidName(name)) {
      throw entry.error("expected 'partition.NAME.KEY', with a name of letters, digits and _.+@-.");
    }
    String key = known(entry, nameAndKey.substring(dot + 1), PARTITION_KEYS);
    partitions.computeIfAbsent(name, absent -> new LinkedHashMap<>()).put(key, entry);
  }

  private DeviceDescription description(Path file) throws InputException {
    List<PartitionSpec> specs = new ArrayList<>();
    for (Map.Entry<String, Map<String, Entry>> partition : partitions.entrySet()) {
      specs.add(partition(partition.getKey(), partition.getValue()));
    }
    return new DeviceDescription(
        release(file),
        choice("variant", Variant.STOCK),
        choice("bootloader", BootSwitch.BCB),
        value(settings, "fstab").orElse("recovery.fstab"),
        split(value(settings, "trust"), ","),
        specs,
        groups,
        properties,
        functions,
        programs);
  }

  private static PartitionSpec partition(String name, Map<String, Entry> keys)
      throws InputException {
    Entry size = keys.get("size");
    if (size == null) {
      throw keys.values()
          .iterator()
          .next()
          .error("partition '%s' has no size. Add 'partition.%1$s.size = 16M'.".formatted(name));
    }
    return new PartitionSpec(
        name,
        split(value(keys, "node"), " "),
        size(size),
        value(keys, "image"),
        value(keys, "format"),
        value(keys, "group"));
  }

  private Release release(Path file) throws InputException {
    Entry entry = settings.get("release");
    if (entry == null) {
      throw new InputException(
          file + ": the release is missing. Add a line such as 'release = 10'.");
    }
    try {
      return Release.choose(entry.value()).release();
    } catch (InputException e) {
      throw entry.error(Failures.describe(e));
    }
  }

  private <E extends Enum<E>> E choice(String key, E usual) throws InputException {
    Entry entry = settings.get(key);
    if (entry == null) {
      return usual;
    }
    List<E> choices = List.of(usual.getDeclaringClass().getEnumConstants());
    List<String> words = choices.stream().map(DescriptionFile::word).toList();
    return choices.get(words.indexOf(known(entry, entry.value(), words)));
  }

  private static String known(Entry entry, String word, List<String> words) throws InputException {
    if (!words.contains(word)) {
      throw entry.error(
          "'%s' is none of %s.%s"
              .formatted(word, String.join(", ", words), Spelling.suggestion(word, words)));
    }
    return word;
  }

  private static long size(Entry entry) throws InputException {
    long size;
    try {
      size = Sizes.parse(entry.value());
    } catch (InputException e) {
      throw entry.error(Failures.describe(e));
    }
    if (size > PartitionSpec.LARGEST_SIZE) {
      throw entry.error("the largest size is " + Sizes.describe(PartitionSpec.LARGEST_SIZE) + ".");
    }
    return size;
  }

  private static int exitCode(Entry entry) throws InputException {
    if (!entry.value().matches("\\d{1,3}") || Integer.parseInt(entry.value()) > 255) {
      throw entry.error(
          "'%s' is not an exit code. Write a number from 0 to 255.".formatted(entry.value()));
    }
    return Integer.parseInt(entry.value());
  }

  private static Optional<String> value(Map<String, Entry> entries, String key) {
    Entry entry = entries.get(key);
    return entry == null || entry.value().isEmpty() ? Optional.empty() : Optional.of(entry.value());
  }

  private static List<String> split(Optional<String> list, String separator) {
    return Arrays.stream(list.orElse("").split(separator))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
