package org.recoveryworkbench.engine.internal.vfs;

import java.io.Closeable;
import java.io.IOException;
import java.time.Clock;
import java.util.Collection;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.layer.Overlay;

/** The root of a boot: a file system that is gone when it is closed. */
public final class Ramdisk implements Closeable {
  /** Half the memory of a well-equipped phone, which is what tmpfs takes at most. */
  private static final long SIZE = 2 * Sizes.GIB;

  private final Overlay memory = Overlay.blank(SIZE);
  private final Mount root;

  /** Makes a ramdisk that holds these directories. */
  public Ramdisk(Collection<String> directories, Clock clock) throws IOException {
    FileSystems.format(memory, "ext4", SIZE, clock);
    FileSystem volume = FileSystems.open(memory, clock);
    if (volume.status("/lost+found").isPresent()) {
      volume.delete("/lost+found");
    }
    root = new Mount("/", Optional.empty(), false, () -> volume);
    FileTree tree = new FileTree(new MountTable(root), (kind, where, change) -> change.run());
    for (String directory : directories) {
      tree.createDirectories(directory, 0755);
    }
  }

  public Mount mount() {
    return root;
  }

  @Override
  public void close() throws IOException {
    memory.close();
  }
}
