package org.recoveryworkbench.engine.internal.proposal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.recoveryworkbench.engine.internal.device.PartitionSpec;

/** A device that takes shape while a package is read. What is learnt first holds. */
final class Sketch {
  static final String RAW = "emmc";
  static final String EXT4 = "ext4";
  static final String MTD = "mtd";

  /** Far more than any phone has; a package that names more is not describing one. */
  private static final int MOST_PARTITIONS = 256;

  /** The group that super always has. */
  private static final String DEFAULT_GROUP = "default";

  /** A node or a bare name. Any other path is a file, such as an image that a script mounts. */
  private static final Pattern DEVICE = Pattern.compile("(/dev/([\\w/.:@+-]*/)?)?[\\w.:@+-]+");

  /** A row of an old fstab that began with a node's path would read as the fs_mgr format. */
  private static final Pattern MOUNT_POINT = Pattern.compile("(?!/dev/|/devices/)(/[\\w.-]+)++");

  /** A partition of the sketch. */
  static final class Part {
    final String name;
    final String device;
    final Set<String> otherNodes = new LinkedHashSet<>();
    String mountPoint = "";
    String type;
    long leastSize;

    /** Whether the package mounts it, and so needs a file system on it from the start. */
    boolean mounted;

    boolean slotted;
    Optional<String> group = Optional.empty();

    private Part(String name, String device) {
      this.name = name;
      this.device = device;
      this.type = device.startsWith("/") ? RAW : MTD;
    }

    void hold(long bytes) {
      leastSize = Math.max(leastSize, bytes);
    }

    boolean isCalled(String word) {
      return List.of(name, name + "_a", mountPoint.replaceFirst("^/", "")).contains(word);
    }

    boolean isRaw() {
      return type.equals(RAW) || type.equals(MTD);
    }
  }

  final Map<String, Part> parts = new LinkedHashMap<>();
  final Map<String, Long> groups = new LinkedHashMap<>();
  final Map<String, String> properties = new TreeMap<>();
  final Map<String, String> functions = new TreeMap<>();
  final Set<String> notes = new LinkedHashSet<>();

  /** Returns the partition behind a block device path or a bare name, unless it cannot be one. */
  Optional<Part> part(String device) {
    String name = device.substring(device.lastIndexOf('/') + 1);
    boolean fits = parts.containsKey(name) || parts.size() < MOST_PARTITIONS;
    if (!fits || !PartitionSpec.isValidName(name + "_a") || !DEVICE.matcher(device).matches()) {
      return Optional.empty();
    }
    Part part = parts.computeIfAbsent(name, absent -> new Part(name, device));
    if (device.startsWith("/") && !device.equals(part.device)) {
      part.otherNodes.add(device);
    }
    return Optional.of(part);
  }

  /** Puts a partition inside super. */
  void makeLogical(Part part, String group) {
    part.group = Optional.of(group);
    part.type = EXT4;
    if (!group.equals(DEFAULT_GROUP)) {
      groups.putIfAbsent(group, 0L);
    }
  }

  /** Gives a partition a mount point, unless it has one or another partition has this one. */
  void place(Part part, String mountPoint) {
    if (part.mountPoint.isEmpty()
        && MOUNT_POINT.matcher(mountPoint).matches()
        && !hasMountPoint(mountPoint)) {
      part.mountPoint = mountPoint;
    }
  }

  boolean hasMountPoint(String mountPoint) {
    return parts.values().stream().anyMatch(part -> part.mountPoint.equals(mountPoint));
  }

  /** Makes sure of a volume, on a partition of the usual name if the package named none. */
  void supply(String mountPoint, String type) {
    if (hasMountPoint(mountPoint)) {
      return;
    }
    String name = mountPoint.equals("/data") ? "userdata" : mountPoint.substring(1);
    part(parts.containsKey(name) ? name : nodeFolder() + name)
        .ifPresent(
            part -> {
              place(part, mountPoint);
              if (part.type.equals(RAW) && !part.slotted) {
                part.type = type;
              }
            });
  }

  /** Sets a property, unless the description of a device could not hold it. */
  void property(String key, String value) {
    if (key.matches("[\\w.@:-]+") && value.chars().noneMatch(Character::isISOControl)) {
      properties.putIfAbsent(key, value);
    }
  }

  private String nodeFolder() {
    return parts.values().stream()
        .map(part -> part.device)
        .filter(device -> device.contains("/by-name/"))
        .map(device -> device.substring(0, device.lastIndexOf('/') + 1))
        .findFirst()
        .orElse("/dev/block/by-name/");
  }
}
