package org.recoveryworkbench.launch.ui.internal;

import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The pictures in this bundle's icons folder. */
public enum Icon {
  INSTALL,
  DEVICE,
  PACKAGE,
  RECOVERY,
  POWER_CUT,
  FUNCTIONS,
  WRITE_BREAKPOINT,
  CONDITIONAL_BREAKPOINT;

  /** Returns a shared image, which nobody disposes. Call this on the UI thread. */
  public Image image() {
    String path = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
    String key = Icon.class.getName() + "." + name();
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, ResourceLocator.imageDescriptorFromBundle(Icon.class, path).orElseThrow());
    }
    return registry.get(key);
  }
}
