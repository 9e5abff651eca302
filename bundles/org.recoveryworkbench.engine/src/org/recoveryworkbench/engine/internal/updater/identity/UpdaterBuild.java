package org.recoveryworkbench.engine.internal.updater.identity;

import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;

/** An updater as users name it: {@code 7.1} for AOSP's, {@code 10-custom} for a custom ROM's. */
public record UpdaterBuild(Release release, Dialect dialect) {
  private static final String CUSTOM_SUFFIX = "-custom";

  public static UpdaterBuild parse(String name) throws InputException {
    boolean custom = name.endsWith(CUSTOM_SUFFIX);
    String number = custom ? name.substring(0, name.length() - CUSTOM_SUFFIX.length()) : name;
    return new UpdaterBuild(
        Release.choose(number).release(), custom ? Dialect.CUSTOM : Dialect.STOCK);
  }

  public UpdaterProfile profile() {
    return dialect.profile(release);
  }

  /** Returns words for a sentence: "AOSP's updater of Android 9". */
  public String describe() {
    return (dialect == Dialect.STOCK ? "AOSP's updater" : "the LineageOS or TWRP updater")
        + " of Android "
        + release;
  }

  /** Returns the name that {@link #parse} reads. */
  @Override
  public String toString() {
    return release + (dialect == Dialect.CUSTOM ? CUSTOM_SUFFIX : "");
  }
}
