package org.recoveryworkbench.editors.internal;

import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.recoveryworkbench.language.internal.Kind;
import org.recoveryworkbench.language.internal.Severity;

/**
 * The images of proposals, outline items, problems and fixes. Only the UI thread may ask for them.
 */
public final class Icons {
  private Icons() {}

  public static Image of(Kind kind) {
    ISharedImages shared = PlatformUI.getWorkbench().getSharedImages();
    return switch (kind) {
      case FILE -> shared.getImage(ISharedImages.IMG_OBJ_FILE);
      case FOLDER -> shared.getImage(ISharedImages.IMG_OBJ_FOLDER);
      default -> named(kind.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    };
  }

  public static Image of(Severity severity) {
    String key =
        switch (severity) {
          case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
          case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
          case INFO -> ISharedImages.IMG_OBJS_INFO_TSK;
        };
    return PlatformUI.getWorkbench().getSharedImages().getImage(key);
  }

  public static Image fix() {
    return named("fix");
  }

  private static Image named(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Ids.PLUGIN + "." + name;
    if (registry.getDescriptor(key) == null) {
      String path = "icons/" + name + ".svg";
      registry.put(key, ResourceLocator.imageDescriptorFromBundle(Ids.PLUGIN, path).orElseThrow());
    }
    return registry.get(key);
  }
}
