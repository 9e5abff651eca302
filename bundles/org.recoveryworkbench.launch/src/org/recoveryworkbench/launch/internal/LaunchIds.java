package org.recoveryworkbench.launch.internal;

/** The identifiers that plugin.xml declares. */
public final class LaunchIds {
  public static final String PLUGIN = "org.recoveryworkbench.launch";
  public static final String CONFIGURATION_TYPE = PLUGIN + ".install";
  public static final String PROCESS_TYPE = PLUGIN + ".process";
  public static final String DEBUG_MODEL = PLUGIN + ".debug";

  private LaunchIds() {}
}
