package org.recoveryworkbench.storage.internal.vfs;

/** Arithmetic on counts that are not negative. */
public final class Units {
  private Units() {}

  /** Returns how many units it takes to hold an amount. */
  public static long count(long amount, long unit) {
    return (amount + unit - 1) / unit;
  }

  public static long roundUp(long amount, long unit) {
    return count(amount, unit) * unit;
  }
}
