package org.recoveryworkbench.engine.internal.proposal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.DeviceRequest;
import org.recoveryworkbench.engine.internal.device.ImageImport;
import org.recoveryworkbench.engine.internal.proposal.Sketch.Part;
import org.recoveryworkbench.ota.internal.Packages;
import org.recoveryworkbench.ota.internal.archive.PackageContents;

/** A device that fits a package, or one of the {@link Preset}s. */
public final class Proposal {
  static final String NEEDS_SOURCE =
      "The package is incremental: it patches a build that it does not contain. Give the device that build's images, or install its full package first.";

  private static final Releases OLD_FSTAB = Releases.upTo(Release.V4_1);
  private static final long LEAST_RAW_BYTES = 16 * Sizes.MIB;
  private static final long LEAST_FORMATTED_BYTES = Sizes.MIB;

  private final Sketch sketch;
  private final Release release;
  private final Optional<String> certificate;

  Proposal(Sketch sketch, Release release, Optional<String> certificate) {
    this.sketch = sketch;
    this.release = release;
    this.certificate = certificate;
    supplyUsualVolumes();
  }

  /** Proposes a device for a zip or an unpacked package folder. */
  public static Proposal of(Path zipOrFolder) throws IOException {
    try (PackageContents contents = Packages.open(zipOrFolder)) {
      return of(contents);
    }
  }

  public static Proposal of(PackageContents contents) throws IOException {
    return new PackageReader(contents).propose();
  }

  public Release release() {
    return release;
  }

  /** Returns the same device for another release. */
  public Proposal withRelease(Release chosen) {
    return new Proposal(sketch, chosen, certificate);
  }

  /** Tells whether the package has a whole-file signature, whose key the device then trusts. */
  public boolean isSigned() {
    return certificate.isPresent();
  }

  /** Returns what was guessed, and what the package could not tell. */
  public List<String> notes() {
    return List.copyOf(sketch.notes);
  }

  public Map<String, String> properties() {
    return Collections.unmodifiableMap(sketch.properties);
  }

  /** Returns the size of each partition whose size the package decides. */
  public Map<String, Long> sizes() {
    Map<String, Long> sizes = new LinkedHashMap<>();
    for (Part part : sketch.parts.values()) {
      if (part.leastSize > 0) {
        sizes.put(
            part.name, part.isRaw() && !part.slotted ? roomFor(part.leastSize) : part.leastSize);
      }
    }
    return sizes;
  }

  /** Returns the volume table, in the format that the release reads. */
  public String fstab() {
    List<List<String>> rows = sketch.parts.values().stream().map(this::row).toList();
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(other -> other.get(column).length()).max().orElseThrow();
        line.append(row.get(i)).append(" ".repeat(width + 2 - row.get(i).length()));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** As {@link #request()}, with the user's images. A partition grows to hold its image. */
  public DeviceRequest request(Map<String, Path> images) throws IOException {
    DeviceRequest request = request();
    for (Map.Entry<String, Path> image : images.entrySet()) {
      long needed = ImageImport.expandedSize(image.getValue());
      sizes()
          .forEach(
              (name, size) -> {
                if (size < needed && sketch.part(name).orElseThrow().isCalled(image.getKey())) {
                  request.size(name, needed);
                }
              });
      request.image(image.getKey(), image.getValue());
    }
    return request;
  }

  /** Returns a request for the device, which the caller may add to. */
  public DeviceRequest request() {
    DeviceRequest request =
        new DeviceRequest(fstab().getBytes(UTF_8), release).trustDevelopmentKey();
    certificate.ifPresent(pem -> request.trust("package.x509.pem", pem.getBytes(UTF_8)));
    sizes().forEach(request::size);
    sketch.groups.forEach(request::group);
    sketch.properties.forEach(request::property);
    sketch.functions.forEach(request::function);
    for (Part part : sketch.parts.values()) {
      part.group.ifPresent(group -> request.logical(part.name, group));
      if (part.group.isEmpty()) {
        part.otherNodes.stream()
            .filter(node -> !part.slotted)
            .forEach(node -> request.node(part.name, node));
      }
      if (part.mounted && part.leastSize >= LEAST_FORMATTED_BYTES) {
        request.format(part.name, part.type);
      }
    }
    return request;
  }

  private void supplyUsualVolumes() {
    boolean slots = sketch.parts.values().stream().anyMatch(part -> part.slotted);
    if (!slots) {
      sketch.supply("/boot", Sketch.RAW);
      sketch.supply("/recovery", Sketch.RAW);
      sketch.supply("/system", Sketch.EXT4);
      sketch.supply("/cache", Sketch.EXT4);
    }
    sketch.supply("/data", Sketch.EXT4);
    sketch.supply("/misc", Sketch.RAW);
    for (Part part : sketch.parts.values()) {
      sketch.place(part, "/" + part.name);
      sketch.place(part, "/mnt/" + part.name.replaceAll("\\W", "_"));
    }
  }

  private List<String> row(Part part) {
    if (OLD_FSTAB.contains(release)) {
      return List.of(part.mountPoint, part.type, part.device);
    }
    List<String> flags = new ArrayList<>();
    if (!part.isRaw()) {
      flags.add("wait");
    }
    if (part.slotted) {
      flags.add("slotselect");
    }
    if (part.group.isPresent()) {
      flags.add("logical");
    }
    return List.of(
        part.device,
        part.mountPoint,
        part.type,
        "defaults",
        flags.isEmpty() ? "defaults" : String.join(",", flags));
  }

  /**
   * An image that is written raw grows from build to build, and its partition has room for that.
   */
  private static long roomFor(long imageBytes) {
    return Math.max(LEAST_RAW_BYTES, Long.highestOneBit(imageBytes - 1) << 1);
  }
}
