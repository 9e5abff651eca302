package org.recoveryworkbench.language.internal;

/** What a proposal or an outline item stands for, which decides its icon. */
public enum Kind {
  FUNCTION,
  KEYWORD,
  TEMPLATE,
  FILE,
  FOLDER,
  DEVICE,
  MOUNT_POINT,
  PROPERTY,
  /** A flag, a type or another word of a fixed set. */
  VALUE,
  /** A line that a script prints. */
  MESSAGE
}
