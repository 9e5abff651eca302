package org.recoveryworkbench.engine.internal.device;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import org.recoveryworkbench.storage.internal.fs.FileSystems;

/** Works out a new device's partitions from its volume table and what the user said of them. */
final class PartitionPlanner {

  private static final String USUAL_GROUP = "main";
  private static final Set<String> NOT_STORED =
      Set.of("swap", "ramdisk", "tmpfs", "overlay", "none", "loop");

  /** Metadata, and the alignment of up to a dozen partitions. */
  private static final long SUPER_OVERHEAD = 16 * Sizes.MIB;

  /** A partition being planned. */
  private static final class Draft {
    final String name;
    final Set<String> nodes = new LinkedHashSet<>();
    Optional<Volume> volume = Optional.empty();
    OptionalLong size = OptionalLong.empty();
    Optional<Path> image = Optional.empty();
    Optional<String> format = Optional.empty();
    Optional<String> group = Optional.empty();

    Draft(String name) {
      this.name = name;
    }

    String mountPoint() {
      return volume.map(Volume::mountPoint).orElse("");
    }

    boolean isSecondSlot() {
      return name.endsWith("_b") && volume.filter(PartitionPlanner::hasSlots).isPresent();
    }
  }

  /** The plan; {@code images} has the user's file for each partition that starts from one. */
  record Plan(List<PartitionSpec> partitions, Map<String, Long> groups, Map<String, Path> images) {}

  private final DeviceRequest request;
  private final VolumeTable table;
  private final Consumer<String> notes;
  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final Map<String, Long> groups;

  PartitionPlanner(DeviceRequest request, VolumeTable table, Consumer<String> notes) {
    this.request = request;
    this.table = table;
    this.notes = notes;
    this.groups = new LinkedHashMap<>(request.groups);
  }

  static boolean hasSlots(Volume volume) {
    return volume.hasFlag("slotselect") || volume.hasFlag("slotselect_other");
  }

  /** Returns the path that a partition would have beside those of the fstab. */
  static String nodeBeside(VolumeTable table, String name) {
    return table.volumes().stream()
            .map(Volume::device)
            .filter(device -> device.contains("/by-name/"))
            .map(device -> device.substring(0, device.lastIndexOf('/') + 1))
            .findFirst()
            .orElse("/dev/block/by-name/")
        + name;
  }

  Plan plan() throws IOException {
    table.volumes().stream().filter(PartitionPlanner::isStored).forEach(this::addVolume);
    applyRequest();
    layOutSuper();
    List<PartitionSpec> partitions = new ArrayList<>();
    Map<String, Path> images = new LinkedHashMap<>();
    for (Draft draft : drafts.values()) {
      partitions.add(finish(draft));
      draft.image.ifPresent(file -> images.put(draft.name, file));
    }
    return new Plan(partitions, groups, images);
  }

  private static boolean isStored(Volume volume) {
    return !NOT_STORED.contains(volume.type())
        && !volume.device().startsWith("/devices/")
        && !volume.device().contains("*")
        && PartitionSpec.isValidName(volume.partitionName() + "_a");
  }

  private void addVolume(Volume volume) {
    for (String suffix : hasSlots(volume) ? List.of("_a", "_b") : List.of("")) {
      Draft draft = drafts.computeIfAbsent(volume.partitionName() + suffix, Draft::new);
      if (volume.device().startsWith("/") && !volume.hasFlag("logical")) {
        draft.nodes.add(volume.device() + suffix);
      }
      // TWRP lists a partition once more as an image; its file system is what counts.
      if (draft.volume.filter(earlier -> !earlier.isRaw() || volume.isRaw()).isEmpty()) {
        draft.volume = Optional.of(volume);
      }
    }
  }

  private void applyRequest() throws IOException {
    for (Map.Entry<String, String> logical : request.logical.entrySet()) {
      if (!groups.containsKey(logical.getValue()) && !logical.getValue().equals("default")) {
        throw new InputException(
            "%s is to be in the group '%s', which is not declared. Add --group %2$s=BYTES."
                .formatted(logical.getKey(), logical.getValue()));
      }
      named(logical.getKey()).get(0).group = Optional.of(logical.getValue());
    }
    for (Map.Entry<String, Long> size : request.sizes.entrySet()) {
      named(size.getKey()).forEach(draft -> draft.size = OptionalLong.of(size.getValue()));
    }
    for (Map.Entry<String, Path> image : request.images.entrySet()) {
      Draft draft = named(image.getKey()).get(0);
      draft.image = Optional.of(image.getValue());
      long needed = ImageImport.expandedSize(image.getValue());
      if (needed > draft.size.orElse(needed)) {
        throw new InputException(
            "%s holds %d bytes, but partition %s is to have only %d. Raise its size, or leave the size out."
                .formatted(image.getValue(), needed, draft.name, draft.size.getAsLong()));
      }
      for (Draft slot : named(image.getKey())) {
        slot.size = OptionalLong.of(slot.size.orElse(needed));
      }
    }
    for (Map.Entry<String, String> format : request.formats.entrySet()) {
      named(format.getKey()).get(0).format = Optional.of(format.getValue());
    }
    for (Map.Entry<String, List<String>> nodes : request.nodes.entrySet()) {
      named(nodes.getKey()).get(0).nodes.addAll(nodes.getValue());
    }
  }

  /** Returns the partition that the user means, or both slots of it. An unknown one is added. */
  private List<Draft> named(String name) throws InputException {
    String byMountPoint =
        table.at(name.startsWith("/") ? name : "/" + name).map(Volume::partitionName).orElse(name);
    for (String base : List.of(name, byMountPoint)) {
      List<Draft> found =
          drafts.values().stream().filter(draft -> draft.name.equals(base)).toList();
      if (found.isEmpty()) {
        found =
            drafts.values().stream()
                .filter(draft -> draft.name.matches(Pattern.quote(base) + "_[ab]"))
                .toList();
      }
      if (!found.isEmpty()) {
        return found;
      }
    }
    if (!PartitionSpec.isValidName(name)) {
      throw new InputException(
          "'%s' cannot name a partition. The fstab has %s."
              .formatted(name, String.join(", ", drafts.keySet())));
    }
    if (!name.equals(Disks.SUPER)
        && !request.logical.containsKey(name)
        && !request.nodes.containsKey(name)) {
      notes.accept(
          "The fstab has no partition '%s', so it is added as %s.%s"
              .formatted(
                  name, nodeBeside(table, name), Spelling.suggestion(name, drafts.keySet())));
    }
    Draft added = new Draft(name);
    drafts.put(name, added);
    return List.of(added);
  }

  private void layOutSuper() throws InputException {
    List<Draft> inside =
        drafts.values().stream()
            .filter(
                draft ->
                    draft.group.isPresent()
                        || draft.volume.filter(volume -> volume.hasFlag("logical")).isPresent())
            .toList();
    if (inside.isEmpty() && groups.isEmpty()) {
      return;
    }
    Draft superPartition = named(Disks.SUPER).get(0);
    superPartition.volume = Optional.empty();
    for (Draft draft : inside) {
      boolean laidOutByUser =
          superPartition.image.isPresent() || !request.logical.isEmpty() || draft.isSecondSlot();
      if (superPartition.image.isPresent()
          && (draft.group.isPresent() || draft.image.isPresent())) {
        throw new InputException(
            "The image of super decides what is in it, so %s cannot be set as well. Leave one of them out."
                .formatted(draft.name));
      }
      if (draft.group.isEmpty() && laidOutByUser && draft.image.isEmpty()) {
        drafts.remove(draft.name);
      } else if (draft.group.isEmpty()) {
        draft.group = Optional.of(usualGroup(draft));
      }
    }
    sizeLogicalPartitions(
        superPartition, inside.stream().filter(draft -> draft.group.isPresent()).toList());
  }

  private String usualGroup(Draft draft) {
    if (groups.isEmpty()) {
      groups.put(USUAL_GROUP + (draft.name.endsWith("_a") ? "_a" : ""), 0L);
    }
    return groups.keySet().iterator().next();
  }

  /** Those with no size share half of what is free, which leaves room for an update. */
  private void sizeLogicalPartitions(Draft superPartition, List<Draft> logical) {
    long given = logical.stream().mapToLong(draft -> draft.size.orElse(0)).sum();
    List<Draft> unsized = logical.stream().filter(draft -> draft.size.isEmpty()).toList();
    long total = given;
    for (Draft draft : unsized) {
      long groupLimit = groups.getOrDefault(draft.group.orElseThrow(), 0L);
      long room =
          Math.min(
              superPartition.size.orElse(Long.MAX_VALUE),
              groupLimit == 0 ? Long.MAX_VALUE : groupLimit);
      long share = Math.max(0, room - given) / 2 / unsized.size() / Sizes.MIB * Sizes.MIB;
      draft.size = OptionalLong.of(Math.min(usualSize(draft), share));
      draft.format = share == 0 ? Optional.empty() : draft.format.or(() -> fileSystemOf(draft));
      total += draft.size.getAsLong();
    }
    long wanted = Math.max(total, groups.values().stream().mapToLong(Long::longValue).sum());
    superPartition.size =
        OptionalLong.of(
            superPartition.size.orElse((2 * wanted / Sizes.MIB) * Sizes.MIB + SUPER_OVERHEAD));
  }

  private PartitionSpec finish(Draft draft) throws InputException {
    long size = draft.size.orElse(usualSize(draft));
    if (size > PartitionSpec.LARGEST_SIZE) {
      throw new InputException(
          "Partition %s is too large: the limit is %s."
              .formatted(draft.name, Sizes.describe(PartitionSpec.LARGEST_SIZE)));
    }
    boolean formatted = draft.size.isEmpty() || draft.mountPoint().equals("/cache");
    Optional<String> format =
        draft.image.isPresent()
            ? Optional.empty()
            : draft.format.or(() -> formatted ? fileSystemOf(draft) : Optional.empty());
    if (draft.nodes.isEmpty() && draft.group.isEmpty() && draft.volume.isEmpty()) {
      draft.nodes.add(nodeBeside(table, draft.name));
    }
    List<String> nodes = draft.group.isPresent() ? List.of() : List.copyOf(draft.nodes);
    return new PartitionSpec(
        draft.name,
        nodes,
        size,
        draft.image.map(file -> "images/" + draft.name + ".img"),
        format,
        draft.group);
  }

  private Optional<String> fileSystemOf(Draft draft) {
    Optional<String> type =
        draft
            .volume
            .filter(volume -> !volume.isRaw())
            .map(Volume::type)
            .map(named -> named.equals("auto") ? "vfat" : named);
    if (type.isPresent() && !FileSystems.canFormat(type.get())) {
      notes.accept(
          "%s starts as zeros, since %s cannot be formatted here."
              .formatted(draft.name, type.get()));
      return Optional.empty();
    }
    return type;
  }

  /** Generous, since room that is not written costs nothing on the host. */
  private static long usualSize(Draft draft) {
    return switch (draft.mountPoint()) {
      case "/", "/system", "/system_root", "/data" -> 4 * Sizes.GIB;
      case "/vendor", "/product", "/system_ext", "/sdcard" -> 2 * Sizes.GIB;
      case "/cache" -> 512 * Sizes.MIB;
      case "/misc", "/persistent" -> Sizes.MIB;
      default ->
          (draft.volume.filter(volume -> !volume.isRaw()).isPresent() ? 256 : 128) * Sizes.MIB;
    };
  }
}
