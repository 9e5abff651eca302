package org.recoveryworkbench.launch.ui.internal.tabs;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.debug.ui.ILaunchConfigurationTab;

/** The tabs of a Recovery Install configuration. */
public final class RecoveryTabGroup extends AbstractLaunchConfigurationTabGroup {
  @Override
  public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
    List<ILaunchConfigurationTab> tabs =
        new ArrayList<>(
            List.of(
                new MainTab(),
                new RecoveryTab(),
                new PowerOnTab(),
                new FaultsTab(),
                new FunctionsTab()));
    if (ILaunchManager.DEBUG_MODE.equals(mode)) {
      tabs.add(new DebuggerTab());
    }
    tabs.add(new CommonTab());
    setTabs(tabs.toArray(new ILaunchConfigurationTab[0]));
  }
}
