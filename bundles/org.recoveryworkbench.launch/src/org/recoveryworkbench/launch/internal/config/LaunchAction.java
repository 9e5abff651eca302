package org.recoveryworkbench.launch.internal.config;

/** What a launch does with its device. Configurations store the names of the constants. */
public enum LaunchAction {
  INSTALL("Install a package"),
  FACTORY_RESET("Wipe data (factory reset)"),
  WIPE_CACHE("Wipe cache"),
  SIDELOAD("Wait for adb sideload"),
  MENU("Open recovery's menu"),
  BOOT("Plain boot"),
  SWEEP("Power-cut sweep of an install"),
  SWEEP_FACTORY_RESET("Power-cut sweep of a factory reset");

  private final String label;

  LaunchAction(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public boolean needsPackage() {
    return this == INSTALL || this == SWEEP;
  }

  public boolean takesArguments() {
    return this != SIDELOAD && this != MENU;
  }

  public boolean isSweep() {
    return this == SWEEP || this == SWEEP_FACTORY_RESET;
  }

  /** Returns the action that a sweep repeats; any other action is its own. */
  public LaunchAction single() {
    return switch (this) {
      case SWEEP -> INSTALL;
      case SWEEP_FACTORY_RESET -> FACTORY_RESET;
      default -> this;
    };
  }
}
