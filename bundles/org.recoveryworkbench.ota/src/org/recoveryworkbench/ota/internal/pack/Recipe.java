package org.recoveryworkbench.ota.internal.pack;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.payload.Manifest;

/**
 * What packing adds to the files of a folder. It comes from {@link RecipeFile}, the command line or
 * both, and is filled in before packing starts.
 */
public final class Recipe {
  private static final Pattern NAME = Pattern.compile("\\w[\\w-]{0,31}");
  private static final Releases BROTLI_NEW_DATA = Releases.since(Release.V8_1);

  /** The settings of one partition. An image is a raw or sparse file, or a folder of files. */
  public static final class Partition {
    private final String name;
    private Optional<Path> image = Optional.empty();
    private Optional<Path> source = Optional.empty();
    private OptionalLong size = OptionalLong.empty();
    private Optional<String> group = Optional.empty();

    private Partition(String name) {
      this.name = name;
    }

    public void setImage(Path fileOrFolder) {
      image = Optional.of(fileOrFolder);
    }

    /** Makes the update incremental, from this image. */
    public void setSource(Path fileOrFolder) {
      source = Optional.of(fileOrFolder);
    }

    /** Sets the size of the file system made from a folder, or what an image is padded to. */
    public void setSize(long bytes) throws InputException {
      if (bytes == 0 || bytes % BLOCK_SIZE != 0 || bytes > PackageContents.MAX_EXPANDED_BYTES) {
        throw new InputException(
            "The size of %s must be a multiple of 4096 bytes, up to %s."
                .formatted(name, Sizes.describe(PackageContents.MAX_EXPANDED_BYTES)));
      }
      size = OptionalLong.of(bytes);
    }

    void setGroup(String groupName) {
      group = Optional.of(groupName);
    }

    String name() {
      return name;
    }

    Path image() throws InputException {
      return image.orElseThrow(
          () -> new InputException("The partition %s has settings but no image.".formatted(name)));
    }

    Optional<Path> source() {
      return source;
    }

    OptionalLong size() {
      return size;
    }
  }

  private final Map<String, Partition> partitions = new LinkedHashMap<>();
  private final Map<String, Long> groupSizes = new LinkedHashMap<>();
  private final Map<String, String> metadata = new TreeMap<>();
  private final Map<String, String> payloadProperties = new TreeMap<>();
  private final List<Path> excluded = new ArrayList<>();
  private Optional<Release> release = Optional.empty();
  private OptionalLong maxTimestamp = OptionalLong.empty();
  private boolean ab;
  private boolean brotliAllowed = true;
  private boolean placeholderUpdater;

  /** Returns a partition's settings, adding the partition if it is new. */
  public Partition partition(String name) throws InputException {
    return partitions.computeIfAbsent(checkedName(name), Partition::new);
  }

  /** Chooses a payload.bin in place of transfer lists. */
  public void setAb(boolean payload) {
    ab = payload;
  }

  /** Sets the release that must be able to install the package. */
  public void setRelease(Release target) {
    release = Optional.of(target);
  }

  public void setMetadata(String key, String value) throws InputException {
    if (key.isBlank() || (key + value).chars().anyMatch(Character::isISOControl)) {
      throw new InputException(
          "A line of metadata needs a key, and cannot hold control characters.");
    }
    metadata.put(key, value);
  }

  void setPayloadProperty(String key, String value) {
    payloadProperties.put(key, value);
  }

  /** Sets the date of the newest build that the payload installs over, in seconds. */
  void setMaxTimestamp(String seconds) throws InputException {
    if (!seconds.matches("\\d{1,18}")) {
      throw new InputException("Expected a date in seconds, found '%s'.".formatted(seconds));
    }
    maxTimestamp = OptionalLong.of(Long.parseLong(seconds));
  }

  void setGroupSize(String group, long bytes) throws InputException {
    groupSizes.put(checkedName(group), bytes);
  }

  void setBrotliAllowed(boolean allowed) {
    brotliAllowed = allowed;
  }

  void setPlaceholderUpdater(boolean used) {
    placeholderUpdater = used;
  }

  void exclude(Path fileOrFolder) {
    excluded.add(fileOrFolder);
  }

  public Release release() {
    return release.orElse(Release.latest());
  }

  boolean namesRelease() {
    return release.isPresent();
  }

  boolean isAb() {
    return ab;
  }

  boolean usesBrotli() {
    return brotliAllowed && BROTLI_NEW_DATA.contains(release());
  }

  boolean usesPlaceholderUpdater() {
    return placeholderUpdater;
  }

  List<Partition> partitions() {
    return List.copyOf(partitions.values());
  }

  Map<String, String> metadata() {
    return metadata;
  }

  Map<String, String> payloadProperties() {
    return payloadProperties;
  }

  OptionalLong maxTimestamp() {
    return maxTimestamp;
  }

  List<Manifest.Group> groups() throws InputException {
    Map<String, List<String>> members = new LinkedHashMap<>();
    groupSizes.keySet().forEach(group -> members.put(group, new ArrayList<>()));
    for (Partition partition : partitions.values()) {
      if (partition.group.isPresent()) {
        List<String> names = members.get(partition.group.get());
        if (names == null) {
          throw new InputException(
              "The group of %s needs a line 'group.%s = SIZE'."
                  .formatted(partition.name, partition.group.get()));
        }
        names.add(partition.name);
      }
    }
    List<Manifest.Group> groups = new ArrayList<>();
    groupSizes.forEach(
        (group, size) ->
            groups.add(new Manifest.Group(group, size, members.getOrDefault(group, List.of()))));
    return groups;
  }

  /** Returns the files and folders that do not become entries. */
  List<Path> inputs() {
    List<Path> inputs = new ArrayList<>(excluded);
    for (Partition partition : partitions.values()) {
      partition.image.ifPresent(inputs::add);
      partition.source.ifPresent(inputs::add);
    }
    return inputs;
  }

  private static String checkedName(String name) throws InputException {
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          "'%s' is not a name for a partition or group. Use up to 32 letters, digits, '_' and '-'."
              .formatted(name));
    }
    return name;
  }
}
