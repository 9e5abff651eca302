package org.recoveryworkbench.launch.ui.internal.shortcut;

import org.eclipse.core.expressions.PropertyTester;

/** Tells whether Run As has a package to offer for an element. */
public final class PackageTester extends PropertyTester {
  @Override
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    return !InstallShortcut.packagesOf(receiver).isEmpty();
  }
}
