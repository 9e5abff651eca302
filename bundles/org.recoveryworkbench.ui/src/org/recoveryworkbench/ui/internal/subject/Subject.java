package org.recoveryworkbench.ui.internal.subject;

/** Something that views can show. Each view takes the latest subject that it has a use for. */
public sealed interface Subject permits DeviceSubject, Dump {
  String name();

  /** Returns the line that stands at the top of a view. */
  String title();
}
