package org.recoveryworkbench.ota.internal.pack;

import java.util.Optional;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** A partition's new content, and for an incremental update its old. Both are whole blocks. */
record ImagePair(String partition, ByteSource target, Optional<ByteSource> source) {
  ByteSource sourceOrEmpty() {
    return source.orElse(ByteSource.of(new byte[0]));
  }
}
