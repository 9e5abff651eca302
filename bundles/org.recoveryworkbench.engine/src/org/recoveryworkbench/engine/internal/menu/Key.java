package org.recoveryworkbench.engine.internal.menu;

/** What a user can do with a phone's buttons in recovery. */
public enum Key {
  /** Volume Up. */
  UP,
  /** Volume Down. */
  DOWN,
  /** Power. */
  SELECT,
  /** Volume Up while Power is held: shows or hides the text, and the menu with it. */
  TOGGLE_TEXT,
  /** Power seven times in a row: reboots at once, unless an install has disabled that. */
  REBOOT
}
