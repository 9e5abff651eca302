package org.recoveryworkbench.engine.internal.bcb;

import java.util.Locale;

/** The fields of {@code struct bootloader_message}. Where they lie depends on the layout. */
public enum BcbField {
  COMMAND,
  STATUS,
  RECOVERY,
  STAGE,
  SLOT_SUFFIX,
  RESERVED;

  /** Returns the name that the field has in AOSP's header, such as {@code slot_suffix}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
