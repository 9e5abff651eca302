package org.recoveryworkbench.ui.internal.parts;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.recoveryworkbench.ui.internal.UiPlugin;

/** The icons of this plug-in; each is the file of its name in {@code icons/}. */
public enum Icon {
  PARTITION,
  VOLUME,
  FOLDER,
  FILE,
  LINK,
  PROPERTY,
  SNAPSHOT,
  ADDED,
  CHANGED,
  REMOVED,
  SUCCESS,
  ERROR,
  WARNING,

  NOTE,
  RUNNING,
  WIZARD;

  public ImageDescriptor descriptor() {
    return ResourceLocator.imageDescriptorFromBundle(
            UiPlugin.ID, "icons/" + name().toLowerCase(Locale.ROOT) + ".svg")
        .orElseGet(ImageDescriptor::getMissingImageDescriptor);
  }

  /** Returns the image, which lives as long as the display. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = UiPlugin.ID + "." + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }
}
