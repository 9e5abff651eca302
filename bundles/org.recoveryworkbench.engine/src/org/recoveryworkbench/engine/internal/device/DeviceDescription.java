package org.recoveryworkbench.engine.internal.device;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;

/**
 * All that is declared about a device. {@link DescriptionFile} stores it.
 *
 * @param fstab the volume table's file, relative to the device folder
 * @param trust key files, relative to the device folder, or {@link #DEVELOPMENT_KEY}
 * @param groups the largest size of each group inside super
 * @param properties what {@code getprop} sees in recovery
 * @param functions the result of each vendor function
 * @param programs the exit code of each program, by path
 */
public record DeviceDescription(
    Release release,
    Variant variant,
    BootSwitch bootSwitch,
    String fstab,
    List<String> trust,
    List<PartitionSpec> partitions,
    Map<String, Long> groups,
    Map<String, String> properties,
    Map<String, String> functions,
    Map<String, Integer> programs) {

  /** Stands for the key with which {@code rwb pack} signs on this computer. */
  public static final String DEVELOPMENT_KEY = "development";

  /** Whose recovery the device runs. */
  public enum Variant {
    STOCK,
    MEDIATEK,
    QUALCOMM
  }

  /** What sends a boot to recovery. */
  public enum BootSwitch {
    /** The bootloader reads the control block in misc. */
    BCB,
    /** A first-stage script looks for /cache/recovery/command, as on x86vbox. */
    COMMAND_FILE
  }

  public Optional<PartitionSpec> partition(String name) {
    return partitions.stream().filter(partition -> partition.name().equals(name)).findFirst();
  }

  /** Tells whether this is an A/B device. */
  public boolean hasSlots() {
    boolean declared = "true".equals(properties.get("ro.build.ab_update"));
    // The slots may all lie in an imported super, whose partitions are not listed here.
    return declared && partition(Disks.SUPER).isPresent()
        || partitions.stream()
            .map(PartitionSpec::name)
            .anyMatch(
                name ->
                    name.endsWith("_a")
                        && (declared || partition(name.replaceFirst("a$", "b")).isPresent()));
  }
}
