package org.recoveryworkbench.engine.internal.updater.block;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.updater.process.Buffers;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** The stashes of Android 5.1, which a power cut takes with it. */
final class MemoryStashes implements Stashes {
  private final Buffers memory;
  private final Map<String, ByteSource> saved = new HashMap<>();

  MemoryStashes(Buffers memory) {
    this.memory = memory;
  }

  /** The command that uses a stash consumes it. */
  @Override
  public Optional<ByteSource> find(String id) {
    ByteSource blocks = saved.remove(id);
    return blocks == null ? Optional.empty() : Optional.of(blocks);
  }

  @Override
  public void save(String id, ByteSource blocks) throws IOException {
    saved.put(id, memory.copyOf(blocks));
  }

  @Override
  public void free(String id) {
    saved.remove(id);
  }
}
