package org.recoveryworkbench.engine.internal.ab;

import java.io.IOException;
import java.util.List;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.bcb.BootControl;
import org.recoveryworkbench.engine.internal.bcb.MiscStore;
import org.recoveryworkbench.engine.internal.machine.Kernel;

/** The two slots as an update sees them, and what it stores about them in misc. */
final class Slots {
  private final MiscStore misc;
  private final int running;
  private final int target;

  Slots(Kernel kernel) throws IOException {
    if (!kernel.machine().device().description().hasSlots()) {
      throw new InputException(
          "This is an A/B package, but the device has no slots: no line of its fstab says slotselect.");
    }
    misc = new MiscStore(kernel.machine());
    running = kernel.property("ro.boot.slot_suffix").equals(BootControl.suffixOf(1)) ? 1 : 0;
    target = 1 - running;
  }

  /** Returns the suffix of the slot that is read. */
  String running() {
    return BootControl.suffixOf(running);
  }

  /** Returns the suffix of the slot that is written. */
  String target() {
    return BootControl.suffixOf(target);
  }

  /** Makes sure that the bootloader neither leaves the running slot nor falls back to the other. */
  void beginUpdate() throws IOException {
    misc.changeSlots(control -> control.markSuccessful(running));
    misc.changeSlots(control -> control.markUnbootable(target));
  }

  void requestDataWipe() throws IOException {
    misc.write(
        misc.read().requesting(List.of("--wipe_data", "--reason=wipe_data_from_ota")),
        "update_engine asks for a data wipe");
  }

  void activateTarget() throws IOException {
    misc.changeSlots(control -> control.setActive(target));
  }
}
