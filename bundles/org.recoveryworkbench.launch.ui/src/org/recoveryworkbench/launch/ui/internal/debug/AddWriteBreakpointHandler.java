package org.recoveryworkbench.launch.ui.internal.debug;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.launch.internal.breakpoints.WriteBreakpoint;
import org.recoveryworkbench.launch.internal.config.Circumstances;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.launch.internal.config.LaunchPlan;
import org.recoveryworkbench.launch.internal.config.Launchables;
import org.recoveryworkbench.launch.internal.run.LaunchedRuns;
import org.recoveryworkbench.launch.ui.internal.Problems;

/** Asks which partitions, or the BCB, are to suspend a run when they are written. */
public final class AddWriteBreakpointHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            HandlerUtil.getActiveShell(event),
            LabelProvider.createTextProvider(
                target ->
                    target.equals(WriteBreakpoint.BCB)
                        ? "BCB (control block)"
                        : target.toString()));
    dialog.setTitle("Add Write Breakpoint");
    dialog.setMessage("&Suspend on a write to:");
    dialog.setHelpAvailable(false);
    dialog.setMultipleSelection(true);
    try {
      dialog.setElements(targets().toArray());
      if (dialog.open() == Window.OK) {
        for (Object target : dialog.getResult()) {
          WriteBreakpoint.add(target.toString());
        }
      }
    } catch (CoreException problem) {
      Problems.show(problem);
    }
    return null;
  }

  /** Offers the partitions of the run being debugged, or else those of every device. */
  private static Set<String> targets() throws CoreException {
    List<Device> devices = new ArrayList<>();
    LaunchedRuns.of(DebugUITools.getDebugContext())
        .filter(run -> !run.hasEnded())
        .ifPresent(run -> devices.add(run.device()));
    if (devices.isEmpty()) {
      Launchables.allDevices().forEach(folder -> open(folder).ifPresent(devices::add));
      Configurations.all()
          .forEach(configuration -> LaunchPlan.findDevice(configuration).ifPresent(devices::add));
    }
    Set<String> targets = new HashSet<>(Set.of(WriteBreakpoint.BCB));
    for (Device device : devices) {
      for (String name : Circumstances.partitionNames(device)) {
        targets.add(name);
        targets.add(name.replaceFirst("_[ab]$", ""));
      }
    }
    return targets;
  }

  private static Optional<Device> open(Path folder) {
    try {
      return Optional.of(Device.open(folder));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
