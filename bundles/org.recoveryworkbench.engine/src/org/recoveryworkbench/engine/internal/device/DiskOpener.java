package org.recoveryworkbench.engine.internal.device;

import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.core.internal.Resources;
import org.recoveryworkbench.engine.internal.device.Device.Changes;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.layer.LayerStore;
import org.recoveryworkbench.storage.internal.layer.Overlay;

/**
 * Stacks up each partition: its image, the stored layers, and a new layer for what is written next.
 * A partition that has no stored layer yet is given its first content on the way, so a device that
 * comes from version control without its state opens as it was created.
 */
final class DiskOpener {
  private final Device device;
  private final Resources opened;

  DiskOpener(Device device, Resources opened) {
    this.device = device;
    this.opened = opened;
  }

  Disks open(Changes changes, Closeable lock) throws IOException {
    try {
      LayerStore store = new LayerStore(device.stateFolder());
      Map<String, Overlay> tops = changes == Changes.KEEP ? keeping(store) : discarding(store);
      return new Disks(device, tops, opened, lock);
    } catch (IOException | RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  private Map<String, Overlay> keeping(LayerStore store) throws IOException {
    List<PartitionSpec> fresh =
        physical().stream().filter(spec -> needsFirstContent(store, spec)).toList();
    if (!fresh.isEmpty()) {
      LayerStore.Layer layer = store.newLayer();
      for (PartitionSpec spec : fresh) {
        try (Overlay partition = layer.over(spec.name(), image(spec), spec.size())) {
          FirstContent.write(device, spec, partition);
        }
      }
      layer.push();
    }
    store.compact();
    LayerStore.Layer layer = store.newLayer();
    Map<String, Overlay> tops = new LinkedHashMap<>();
    for (PartitionSpec spec : physical()) {
      tops.put(spec.name(), opened.add(layer.over(spec.name(), stored(store, spec), spec.size())));
    }
    layer.push();
    return tops;
  }

  private Map<String, Overlay> discarding(LayerStore store) throws IOException {
    Map<String, Overlay> tops = new LinkedHashMap<>();
    for (PartitionSpec spec : physical()) {
      ByteSource content = stored(store, spec);
      if (needsFirstContent(store, spec)) {
        Overlay first = opened.add(Overlay.scratch(content, spec.size()));
        FirstContent.write(device, spec, first);
        content = first;
      }
      tops.put(spec.name(), opened.add(Overlay.scratch(content, spec.size())));
    }
    return tops;
  }

  private List<PartitionSpec> physical() {
    return device.description().partitions().stream().filter(spec -> !spec.isLogical()).toList();
  }

  private boolean needsFirstContent(LayerStore store, PartitionSpec spec) {
    return FirstContent.isNeeded(device, spec) && !store.holds(spec.name());
  }

  private ByteSource stored(LayerStore store, PartitionSpec spec) throws IOException {
    return store.read(spec.name(), image(spec), spec.size(), opened);
  }

  private ByteSource image(PartitionSpec spec) throws IOException {
    return spec.image().isEmpty() || FirstContent.tree(device, spec).isPresent()
        ? ByteSource.of(new byte[0])
        : opened.add(FirstContent.openImage(device, spec));
  }
}
