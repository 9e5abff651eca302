package org.recoveryworkbench.engine.internal.updater.block;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Where a block update keeps blocks that it is about to overwrite and will need again. */
interface Stashes {
  /** Returns a stash, which holds until the next change of the stashes. */
  Optional<ByteSource> find(String id) throws IOException;

  void save(String id, ByteSource blocks) throws IOException;

  void free(String id) throws IOException;
}
