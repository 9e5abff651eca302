package org.recoveryworkbench.engine.internal.updater.identity;

import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;

/** Whose build of the updater it is. */
public enum Dialect {
  /** AOSP's. */
  STOCK,
  /** That of LineageOS or TWRP, which kept the file functions after 7.1. */
  CUSTOM;

  UpdaterProfile profile(Release release) {
    return this == STOCK ? UpdaterProfile.stock(release) : UpdaterProfile.custom(release);
  }
}
