package org.recoveryworkbench.core.internal;

import java.io.IOException;

/** Work that may fail to read or write. */
public interface IoAction {
  void run() throws IOException;
}
