package org.recoveryworkbench.engine.internal.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.KeyValueFile;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.fstab.internal.syntax.Format;
import org.recoveryworkbench.fstab.internal.syntax.RowParser;
import org.recoveryworkbench.fstab.internal.table.Objection;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import org.recoveryworkbench.ota.internal.signing.KeyFiles;
import org.recoveryworkbench.ota.internal.signing.KeyRules;
import org.recoveryworkbench.ota.internal.signing.TrustedKey;

/** Makes a device folder. If anything fails, nothing of it is left. */
public final class DeviceCreator {
  private static final String FSTAB = "recovery.fstab";

  private final DeviceRequest request;
  private final Path folder;
  private final Consumer<String> notes;

  private DeviceCreator(DeviceRequest request, Path folder, Consumer<String> notes) {
    this.request = request;
    this.folder = folder;
    this.notes = notes;
  }

  /**
   * Creates a device in a folder that is absent or empty.
   *
   * @param notes told of all that was supplied or looks wrong
   */
  public static Device create(Path folder, DeviceRequest request, Consumer<String> notes)
      throws IOException {
    boolean existed = Files.exists(folder);
    if (existed && (!Files.isDirectory(folder) || !Folders.names(folder).isEmpty())) {
      throw new InputException(
          folder + " exists already. Choose another name, or delete it first.");
    }
    try {
      return new DeviceCreator(request, folder, notes).create();
    } catch (IOException | RuntimeException e) {
      for (String name : Folders.names(folder)) {
        Folders.delete(folder.resolve(name));
      }
      if (!existed) {
        Folders.delete(folder);
      }
      throw e;
    }
  }

  private Device create() throws IOException {
    byte[] fstab = completedFstab();
    VolumeTable table = VolumeTable.read(fstab);
    PartitionPlanner.Plan plan = new PartitionPlanner(request, table, notes).plan();
    Files.createDirectories(folder);
    DeviceDescription description =
        new DeviceDescription(
            request.release,
            request.variant,
            request.bootSwitch,
            FSTAB,
            copyKeys(),
            plan.partitions(),
            plan.groups(),
            properties(table, plan),
            request.functions,
            request.programs);
    Files.write(folder.resolve(FSTAB), fstab);
    Files.writeString(folder.resolve(".gitignore"), "/state/\n");
    for (Map.Entry<String, Path> image : plan.images().entrySet()) {
      String copy = description.partition(image.getKey()).orElseThrow().image().orElseThrow();
      ImageImport.copy(image.getValue(), folder.resolve(copy));
    }
    KeyValueFile.write(folder.resolve(DescriptionFile.NAME), DescriptionFile.text(description));
    Device device = Device.open(folder);
    try (Disks disks = device.begin(Device.Changes.KEEP)) {
      disks.partitions();
    }
    return device;
  }

  /** Returns the fstab as a phone can read it, with the rows that recovery cannot do without. */
  private byte[] completedFstab() throws InputException {
    VolumeTable table = VolumeTable.read(request.fstab);
    if (table.volumes().stream().noneMatch(volume -> volume.mountPoint().startsWith("/"))) {
      throw new InputException(
          "The fstab declares no volume. A row looks like '/dev/block/by-name/boot /boot emmc defaults defaults'.");
    }
    List<Objection> objections = table.objections(request.release);
    if (!objections.isEmpty()) {
      notes.accept(
          "fstab %s%s The device reads it as it was meant."
              .formatted(
                  objections.get(0), objections.size() > 1 ? " 'rwb check' shows more." : ""));
    }
    SavedText saved = SavedText.decode(request.fstab);
    StringBuilder text = new StringBuilder();
    saved.lines().forEach(line -> text.append(line).append('\n'));
    boolean oldFormat = RowParser.parse(saved.text()).get(0).format() == Format.OLD;
    boolean slots = table.volumes().stream().anyMatch(PartitionPlanner::hasSlots);
    for (String point : slots ? List.of("/misc") : List.of("/misc", "/cache", "/data")) {
      if (table.at(point).isEmpty()) {
        String node =
            PartitionPlanner.nodeBeside(
                table, point.equals("/data") ? "userdata" : point.substring(1));
        String type = point.equals("/misc") ? "emmc" : "ext4";
        text.append("# Supplied, because recovery needs it.\n");
        text.append(
                oldFormat
                    ? String.join(" ", point, type, node)
                    : String.join(" ", node, point, type, "defaults defaults"))
            .append('\n');
        notes.accept("The fstab has no %s, so %s is supplied for it.".formatted(point, node));
      }
    }
    return ByteText.encode(text.toString());
  }

  private List<String> copyKeys() throws IOException {
    List<String> trusted = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : request.keys.entrySet()) {
      for (TrustedKey key : KeyFiles.parse(file.getKey(), file.getValue())) {
        KeyRules.objection(key, request.release).ifPresent(notes);
      }
      String name = file.getKey().replaceAll(".*[/\\\\]", "").replaceAll("[^A-Za-z0-9._-]", "_");
      String path = "keys/" + (trusted.contains("keys/" + name) ? trusted.size() + "-" : "") + name;
      Files.createDirectories(folder.resolve("keys"));
      Files.write(folder.resolve(path), file.getValue());
      trusted.add(path);
    }
    if (trusted.isEmpty() && !request.trustsDevelopmentKey) {
      notes.accept(
          "No key was named, so the device trusts the development key with which 'rwb pack' signs.");
    }
    if (trusted.isEmpty() || request.trustsDevelopmentKey) {
      trusted.add(DeviceDescription.DEVELOPMENT_KEY);
    }
    return trusted;
  }

  /** Adds what the build of such a device would set. */
  private Map<String, String> properties(VolumeTable table, PartitionPlanner.Plan plan)
      throws InputException {
    Map<String, String> properties = new TreeMap<>();
    properties.put("ro.build.version.release", request.release.toString());
    properties.put("ro.build.version.sdk", Integer.toString(request.release.sdkLevel()));
    if (table.volumes().stream().anyMatch(PartitionPlanner::hasSlots)) {
      properties.put("ro.build.ab_update", "true");
    }
    if (!plan.groups().isEmpty()
        || table.volumes().stream().anyMatch(volume -> volume.hasFlag("logical"))) {
      properties.put("ro.boot.dynamic_partitions", "true");
    }
    for (String key : request.properties.keySet()) {
      if (!key.matches("[^\\s=]+")) {
        throw new InputException(
            "'%s' cannot name a property: it is empty, or has a space or '='.".formatted(key));
      }
    }
    properties.putAll(request.properties);
    return properties;
  }
}
