package org.recoveryworkbench.editors.internal;

/** The ids that plugin.xml declares. */
public final class Ids {
  public static final String PLUGIN = "org.recoveryworkbench.editors";
  public static final String EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";
  public static final String SCRIPT_CONTENT = PLUGIN + ".script";
  public static final String FSTAB_CONTENT = PLUGIN + ".fstab";
  public static final String KEY_SCOPE = PLUGIN + ".scope";
  public static final String NATURE = PLUGIN + ".nature";
  public static final String BUILDER = PLUGIN + ".builder";
  public static final String PROBLEM = PLUGIN + ".problem";

  private Ids() {}
}
