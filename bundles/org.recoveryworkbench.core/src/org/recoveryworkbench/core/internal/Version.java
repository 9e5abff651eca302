package org.recoveryworkbench.core.internal;

/** The version of Recovery Workbench. A test holds it equal to that of the bundles. */
public final class Version {
  public static final String CURRENT = "0.1.0";

  private Version() {}
}
