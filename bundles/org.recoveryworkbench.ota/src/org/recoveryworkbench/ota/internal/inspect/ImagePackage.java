package org.recoveryworkbench.ota.internal.inspect;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.payload.Payload;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** A zip or a bare payload.bin, seen as the partition images in it. */
record ImagePackage(Optional<ZipPackage> zip, Optional<ByteSource> bare) {
  private static final String IMAGE_SUFFIX = ".img";

  static ImagePackage open(String name, ByteSource source) throws IOException {
    return Payload.isPayload(source)
        ? new ImagePackage(Optional.empty(), Optional.of(source))
        : new ImagePackage(Optional.of(ZipPackage.open(name, source)), Optional.empty());
  }

  boolean hasPayload() {
    return zip.isEmpty() || zip.get().find(EntryNames.PAYLOAD).isPresent();
  }

  Payload payload() throws IOException {
    return Payload.open(
        bare.isPresent()
            ? bare.get()
            : zip.get().storedContent(zip.get().require(EntryNames.PAYLOAD)));
  }

  /** Returns the transfer lists by partition. */
  Map<String, PackageEntry> transferLists() {
    return topLevel(EntryNames.TRANSFER_LIST_SUFFIX);
  }

  /** Returns the images that a script writes as they are, such as boot.img, by partition. */
  Map<String, PackageEntry> rawImages() {
    Map<String, PackageEntry> images = topLevel(IMAGE_SUFFIX);
    images.keySet().removeAll(transferLists().keySet());
    return images;
  }

  private Map<String, PackageEntry> topLevel(String suffix) {
    Map<String, PackageEntry> found = new LinkedHashMap<>();
    for (PackageEntry entry : zip.map(ZipPackage::entries).orElse(List.of())) {
      String name = entry.name();
      if (name.endsWith(suffix) && !name.contains("/") && entry.kind() == PackageEntry.Kind.FILE) {
        found.put(name.substring(0, name.length() - suffix.length()), entry);
      }
    }
    return found;
  }
}
