package org.recoveryworkbench.engine.internal.device;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.core.internal.Sizes;

/**
 * What a user says about a new device; {@link DeviceCreator} fills in the rest. A partition is
 * named by the last component of its block device, or by its mount point without the slash.
 */
public final class DeviceRequest {
  final byte[] fstab;
  final Release release;
  final Map<String, Long> sizes = new LinkedHashMap<>();
  final Map<String, Path> images = new LinkedHashMap<>();
  final Map<String, String> formats = new LinkedHashMap<>();
  final Map<String, List<String>> nodes = new LinkedHashMap<>();
  final Map<String, Long> groups = new LinkedHashMap<>();
  final Map<String, String> logical = new LinkedHashMap<>();
  final Map<String, String> properties = new LinkedHashMap<>();
  final Map<String, String> functions = new LinkedHashMap<>();
  final Map<String, Integer> programs = new LinkedHashMap<>();
  final Map<String, byte[]> keys = new LinkedHashMap<>();
  boolean trustsDevelopmentKey;
  DeviceDescription.Variant variant = DeviceDescription.Variant.STOCK;
  DeviceDescription.BootSwitch bootSwitch = DeviceDescription.BootSwitch.BCB;

  /** Starts from the bytes of an fstab in any dialect. */
  public DeviceRequest(byte[] fstab, Release release) {
    this.fstab = fstab.clone();
    this.release = release;
  }

  /** Sets a size. With no image or format, the partition then starts as zeros, cache aside. */
  public DeviceRequest size(String partition, long bytes) {
    sizes.put(partition, bytes);
    return this;
  }

  /** Fills a partition from a raw or sparse image, which is copied. */
  public DeviceRequest image(String partition, Path file) {
    images.put(partition, file);
    return this;
  }

  /** Starts a partition with an empty file system even though its size is given. */
  public DeviceRequest format(String partition, String type) {
    formats.put(partition, type);
    return this;
  }

  /** Adds a block device path that leads to a partition, beside that of the fstab. */
  public DeviceRequest node(String partition, String path) {
    nodes.computeIfAbsent(partition, absent -> new ArrayList<>()).add(path);
    return this;
  }

  public DeviceRequest group(String name, long largestBytes) {
    groups.put(name, largestBytes);
    return this;
  }

  /** Puts a partition inside super. */
  public DeviceRequest logical(String partition, String group) {
    logical.put(partition, group);
    return this;
  }

  public DeviceRequest property(String key, String value) {
    properties.put(key, value);
    return this;
  }

  public DeviceRequest function(String name, String result) {
    functions.put(name, result);
    return this;
  }

  public DeviceRequest program(String path, int exitCode) {
    programs.put(path, exitCode);
    return this;
  }

  /** Trusts a certificate, an otacerts.zip or a /res/keys file. */
  public DeviceRequest trust(Path keyFile) throws IOException {
    return trust(keyFile.toString(), SavedText.readBytes(keyFile, (int) Sizes.MIB));
  }

  /** Trusts the content of a key file; {@code origin} names it in messages and in the device. */
  public DeviceRequest trust(String origin, byte[] content) {
    keys.put(origin, content.clone());
    return this;
  }

  /** Trusts the key of {@code rwb pack}, as a device that is given no other key does anyway. */
  public DeviceRequest trustDevelopmentKey() {
    trustsDevelopmentKey = true;
    return this;
  }

  public DeviceRequest variant(DeviceDescription.Variant chosen) {
    variant = chosen;
    return this;
  }

  public DeviceRequest bootSwitch(DeviceDescription.BootSwitch chosen) {
    bootSwitch = chosen;
    return this;
  }
}
