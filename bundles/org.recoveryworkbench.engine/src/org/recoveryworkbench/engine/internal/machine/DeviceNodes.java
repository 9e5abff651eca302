package org.recoveryworkbench.engine.internal.machine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.engine.internal.device.Partition;

/** The block device paths of one boot. */
public final class DeviceNodes {
  private static final Pattern BY_NAME = Pattern.compile("/dev/block/(?:.+/)?by-name/([^/]+)");

  private final Machine machine;
  private final Map<String, Partition> nodes = new LinkedHashMap<>();

  DeviceNodes(Machine machine) {
    this.machine = machine;
    for (Partition partition : machine.disks().physical()) {
      partition.nodes().forEach(path -> nodes.put(path, partition));
    }
  }

  public Set<String> paths() {
    return Collections.unmodifiableSet(nodes.keySet());
  }

  /**
   * Finds the partition behind a path. Phones have several by-name folders and an fstab shows only
   * one, so another by-name path to a known partition is accepted, as an assumption.
   */
  public Optional<Partition> find(String path) {
    Partition declared = nodes.get(path);
    if (declared != null) {
      return Optional.of(declared);
    }
    Matcher byName = BY_NAME.matcher(path);
    if (!byName.matches()) {
      return Optional.empty();
    }
    Optional<Partition> named =
        machine.disks().physical().stream()
            .filter(partition -> partition.name().equals(byName.group(1)))
            .findFirst();
    named.ifPresent(
        partition ->
            machine
                .events()
                .assume(
                    "%s is not in the device's description, and is taken to be partition %s. If the phone has that path, add it to 'partition.%2$s.node'."
                        .formatted(path, partition.name())));
    return named;
  }

  /** Adds a path, as device-mapper does for a logical partition. */
  public void map(String path, Partition partition) {
    nodes.put(path, partition);
  }

  /** Removes the paths that lead to a logical partition. */
  public void unmap(String name) {
    nodes.values().removeIf(partition -> partition.logical() && partition.name().equals(name));
  }
}
