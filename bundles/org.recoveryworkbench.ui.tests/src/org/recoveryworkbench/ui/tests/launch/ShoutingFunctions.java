package org.recoveryworkbench.ui.tests.launch;

import java.util.Locale;
import org.recoveryworkbench.engine.vendor.VendorFunction;

/** The vendor functions that this bundle's plugin.xml contributes. */
public final class ShoutingFunctions {
  private ShoutingFunctions() {}

  @VendorFunction("plugin.shout")
  public static String shout(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
