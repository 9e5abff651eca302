package org.recoveryworkbench.storage.internal.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Resources;
import org.recoveryworkbench.core.internal.Spelling;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * A folder of layers, each a subfolder with a file for every partition that it changes. The current
 * state and every snapshot are stacks of these, so taking or restoring a snapshot copies nothing.
 *
 * <p>The caller makes sure that only one process changes the store at a time.
 */
public final class LayerStore {
  private static final String EXTENSION = ".blocks";
  private static final Pattern SNAPSHOT_NAME =
      Pattern.compile("[\\p{L}\\p{N}]([\\p{L}\\p{N} ._:+-]{0,62}[\\p{L}\\p{N}])?");

  private final Path folder;
  private LayerIndex index;

  public LayerStore(Path folder) throws IOException {
    this.folder = folder;
    this.index = LayerIndex.read(indexFile(folder));
  }

  /** Tells whether the current state has anything stored for a partition. */
  public boolean holds(String partition) {
    return index.current().stream().anyMatch(layer -> Files.exists(file(layer, partition)));
  }

  /** Returns a partition in the current state. Its files are added to {@code opened}. */
  public ByteSource read(String partition, ByteSource base, long size, Resources opened)
      throws IOException {
    ByteSource content = base;
    for (int layer : index.current()) {
      Path path = file(layer, partition);
      if (Files.exists(path)) {
        content =
            opened.add(
                new Overlay(content, size, LayerFile.open(path, false), LayerFile::createScratch));
      } else if (!Files.isDirectory(layerFolder(layer))) {
        throw new InputException(
            layerFolder(layer)
                + " is missing. Restore it, or start afresh with 'rwb device reset'.");
      }
    }
    return content;
  }

  /** A new, empty layer. It is no part of the state until it is {@linkplain #push pushed}. */
  public final class Layer {
    private final int number;

    private Layer(int number) {
      this.number = number;
    }

    /** Returns a device that stores its writes in this layer. */
    public Overlay over(String partition, ByteSource base, long size) {
      return new Overlay(
          base, size, null, blocks -> LayerFile.create(file(number, partition), blocks));
    }

    /** Puts the layer on top of the current state, with all that is or will be written to it. */
    public void push() throws IOException {
      List<Integer> stack = new ArrayList<>(index.current());
      stack.add(number);
      save(index.withCurrent(stack));
    }
  }

  public Layer newLayer() throws IOException {
    int number = existingLayers().stream().max(Integer::compare).orElse(0) + 1;
    Files.createDirectories(layerFolder(number));
    return new Layer(number);
  }

  /** Merges the top layers that no snapshot needs into one. Nothing may be reading them. */
  public void compact() throws IOException {
    List<Integer> stack = new ArrayList<>(index.current());
    while (stack.size() > 1 && !index.isInSnapshot(stack.get(stack.size() - 2))) {
      int lower = stack.remove(stack.size() - 2);
      for (String name : Folders.names(layerFolder(lower))) {
        if (name.endsWith(EXTENSION)) {
          LayerMerge.merge(
              layerFolder(lower).resolve(name),
              layerFolder(stack.get(stack.size() - 1)).resolve(name));
        }
      }
      save(index.withCurrent(List.copyOf(stack)));
    }
  }

  public List<String> snapshots() {
    return List.copyOf(index.snapshots().keySet());
  }

  public void takeSnapshot(String name) throws IOException {
    if (!SNAPSHOT_NAME.matcher(name).matches()) {
      throw new InputException(
          "'%s' cannot name a snapshot. Use up to 64 letters and digits, with spaces or ._:+- between them."
              .formatted(name));
    }
    if (index.snapshots().putIfAbsent(name, index.current()) != null) {
      throw new InputException(
          "There is a snapshot '%s' already. Delete it, or choose another name.".formatted(name));
    }
    save(index);
  }

  public void restoreSnapshot(String name) throws IOException {
    save(index.withCurrent(snapshot(name)));
  }

  public void deleteSnapshot(String name) throws IOException {
    snapshot(name);
    index.snapshots().remove(name);
    save(index);
  }

  /** Empties the current state. Snapshots stay. */
  public void clear() throws IOException {
    save(index.withCurrent(List.of()));
  }

  private List<Integer> snapshot(String name) throws InputException {
    List<Integer> stack = index.snapshots().get(name);
    if (stack == null) {
      throw new InputException(
          "There is no snapshot '%s'.%s".formatted(name, Spelling.suggestion(name, snapshots())));
    }
    return stack;
  }

  private void save(LayerIndex changed) throws IOException {
    changed.write(indexFile(folder));
    index = changed;
    for (int layer : existingLayers()) {
      if (!index.current().contains(layer) && !index.isInSnapshot(layer)) {
        Folders.delete(layerFolder(layer));
      }
    }
  }

  private List<Integer> existingLayers() throws IOException {
    return Folders.names(folder).stream()
        .filter(name -> name.matches("\\d{1,9}"))
        .map(Integer::valueOf)
        .toList();
  }

  private static Path indexFile(Path folder) {
    return folder.resolve("layers.conf");
  }

  private Path layerFolder(int layer) {
    return folder.resolve(Integer.toString(layer));
  }

  private Path file(int layer, String partition) {
    return layerFolder(layer).resolve(partition + EXTENSION);
  }
}
