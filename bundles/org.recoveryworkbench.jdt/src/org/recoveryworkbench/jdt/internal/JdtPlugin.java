package org.recoveryworkbench.jdt.internal;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Follows the Java model while this bundle is active. */
public final class JdtPlugin implements BundleActivator {
  private static final Declarations DECLARATIONS = new Declarations();

  static Declarations declarations() {
    return DECLARATIONS;
  }

  @Override
  public void start(BundleContext context) {
    DECLARATIONS.start();
  }

  @Override
  public void stop(BundleContext context) {
    DECLARATIONS.stop();
  }
}
