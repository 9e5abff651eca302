package org.recoveryworkbench.ui.internal.screen;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.recoveryworkbench.engine.internal.menu.Key;
import org.recoveryworkbench.launch.internal.config.Attributes;
import org.recoveryworkbench.launch.internal.config.Configurations;
import org.recoveryworkbench.launch.internal.config.LaunchAction;
import org.recoveryworkbench.launch.internal.run.LaunchedRun;
import org.recoveryworkbench.ui.internal.parts.Dialogs;
import org.recoveryworkbench.ui.internal.parts.Pane;
import org.recoveryworkbench.ui.internal.parts.Widgets;
import org.recoveryworkbench.ui.internal.subject.DeviceSubject;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;
import org.recoveryworkbench.ui.internal.subject.Subject;

/** The phone, and the buttons beside it. */
final class ScreenPane implements Pane<ScreenModel> {
  private final Glass glass;
  private Optional<DeviceSubject> subject = Optional.empty();

  ScreenPane(Composite parent, ScreenView view) {
    GridLayoutFactory.swtDefaults().applyTo(parent);
    glass = new Glass(parent, keys -> keys.forEach(this::press));
    Widgets.fill(glass.control());
    Composite buttons = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(3, 0).applyTo(buttons);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(buttons);
    button(buttons, "Vol +", "Volume Up (Up)", () -> press(Key.UP));
    button(buttons, "Vol −", "Volume Down (Down)", () -> press(Key.DOWN));
    button(buttons, "Power", "Selects, or boots a device that is off (Enter)", this::power);
    button(
        buttons,
        "Text",
        "Power with Volume Up: shows or hides the text (T)",
        () -> press(Key.TOGGLE_TEXT));
    view.handle(ScreenView.VOLUME_UP, this::isOn, () -> press(Key.UP));
    view.handle(ScreenView.VOLUME_DOWN, this::isOn, () -> press(Key.DOWN));
    view.handle(ScreenView.TOGGLE_TEXT, this::isOn, () -> press(Key.TOGGLE_TEXT));
    view.handle(ScreenView.POWER, () -> subject.isPresent(), this::power);
    view.handle(
        ScreenView.BOOT_TO_MENU,
        () -> subject.isPresent() && !isOn(),
        () -> boot(LaunchAction.MENU));
  }

  @Override
  public ScreenModel load(Subject from) {
    return ScreenModel.of(from);
  }

  @Override
  public void show(Subject from, ScreenModel model) {
    subject = Optional.of((DeviceSubject) from);
    glass.show(model);
  }

  @Override
  public void setFocus() {
    glass.control().setFocus();
  }

  private void button(Composite parent, String label, String tip, Runnable action) {
    Widgets.button(
            parent,
            SWT.PUSH,
            label,
            () -> {
              action.run();
              setFocus();
            })
        .setToolTipText(tip);
  }

  private Optional<LaunchedRun> running() {
    return subject
        .filter(FollowedRun.class::isInstance)
        .map(run -> ((FollowedRun) run).launched())
        .filter(run -> !run.hasEnded());
  }

  private boolean isOn() {
    return running().isPresent();
  }

  private void press(Key key) {
    running().ifPresent(run -> run.press(key));
  }

  private void power() {
    if (isOn()) {
      press(Key.SELECT);
    } else {
      boot(LaunchAction.BOOT);
    }
  }

  /** What is done with a phone's own buttons lasts, as on a phone. */
  private void boot(LaunchAction action) {
    if (subject.isEmpty()) {
      return;
    }
    try {
      Path device = subject.get().stored().folder();
      String name = Configurations.nameFor(device) + " " + action.name().toLowerCase(Locale.ROOT);
      ILaunchConfigurationWorkingCopy boot = Configurations.create(name, device, action);
      Attributes.KEEP_CHANGES.set(boot, true);
      boot.setAttribute(IDebugUIConstants.ATTR_PRIVATE, true);
      DebugUITools.launch(boot, ILaunchManager.RUN_MODE);
    } catch (CoreException e) {
      Dialogs.failed(action.label(), e.getStatus().getMessage());
    }
  }
}
