package org.recoveryworkbench.launch.internal.run;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.debug.core.IStreamListener;
import org.eclipse.debug.core.model.IStreamMonitor;

/** A stream of a process that passes text on to its listeners and keeps none. */
public class TextStream implements IStreamMonitor {
  private final ListenerList<IStreamListener> listeners = new ListenerList<>();

  public void append(String text) {
    listeners.forEach(listener -> listener.streamAppended(text, this));
  }

  @Override
  public String getContents() {
    return "";
  }

  @Override
  public void addListener(IStreamListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(IStreamListener listener) {
    listeners.remove(listener);
  }
}
