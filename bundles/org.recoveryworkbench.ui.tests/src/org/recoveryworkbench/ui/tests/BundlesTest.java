package org.recoveryworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

class BundlesTest {
  @Test
  void everyBundleResolves() {
    Bundle[] all = FrameworkUtil.getBundle(getClass()).getBundleContext().getBundles();

    assertEquals(
        List.of(),
        Arrays.stream(all)
            .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
            .map(Bundle::getSymbolicName)
            .toList());
  }
}
