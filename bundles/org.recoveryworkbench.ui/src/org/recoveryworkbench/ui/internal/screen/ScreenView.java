package org.recoveryworkbench.ui.internal.screen;

import org.eclipse.swt.widgets.Composite;
import org.recoveryworkbench.ui.internal.UiPlugin;
import org.recoveryworkbench.ui.internal.parts.LiveView;
import org.recoveryworkbench.ui.internal.parts.Pane;
import org.recoveryworkbench.ui.internal.subject.DeviceSubject;
import org.recoveryworkbench.ui.internal.subject.Subject;

/** Shows what the phone would show, and has its buttons. */
public final class ScreenView extends LiveView<ScreenModel> {
  public static final String ID = UiPlugin.ID + ".screen";
  public static final String VOLUME_UP = ID + ".volumeUp";
  public static final String VOLUME_DOWN = ID + ".volumeDown";
  public static final String POWER = ID + ".power";
  public static final String TOGGLE_TEXT = ID + ".toggleText";
  public static final String BOOT_TO_MENU = ID + ".bootToMenu";

  public ScreenView() {
    super(
        DeviceSubject.class::isInstance,
        "The phone's screen and buttons show here. Select a device in the Project Explorer, or run a package.");
  }

  /** The view is narrow, and the glass tells the state. */
  @Override
  protected String describe(Subject subject) {
    return subject.name();
  }

  @Override
  protected Pane<ScreenModel> createPane(Composite parent) {
    return new ScreenPane(parent, this);
  }
}
