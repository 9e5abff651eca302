package org.recoveryworkbench.engine.internal.boot;

import java.io.IOException;
import java.util.OptionalInt;
import org.recoveryworkbench.engine.internal.bcb.BootControl;
import org.recoveryworkbench.engine.internal.bcb.MiscStore;
import org.recoveryworkbench.engine.internal.machine.Machine;
import org.recoveryworkbench.engine.internal.recovery.session.JobRecord;
import org.recoveryworkbench.engine.internal.run.Failure;

/** The probation of an A/B slot: each start of its system costs a try, until one succeeds. */
final class SlotTrial {
  private final Machine machine;
  private final MiscStore misc;
  private final JobRecord jobs;

  SlotTrial(Machine machine, MiscStore misc, JobRecord jobs) {
    this.machine = machine;
    this.misc = misc;
    this.jobs = jobs;
  }

  /** Starts the system of the active slot, and tells whether it comes up. */
  boolean start() throws IOException {
    int slot = misc.slots().activeSlot().orElseThrow();
    if (misc.slots().slots().get(slot).successful()) {
      misc.changeSlots(control -> control.running(slot));
      return true;
    }
    misc.changeSlots(control -> control.running(slot).spendTry(slot));
    String suffix = BootControl.suffixOf(slot);
    if (!machine.settings().boot().newSlotFails()) {
      machine
          .events()
          .assume(
              "The system in slot %s is taken to start, and marks its slot successful. --fail-new-slot tries the opposite."
                  .formatted(suffix));
      misc.changeSlots(control -> control.markSuccessful(slot));
      return true;
    }
    OptionalInt next = misc.slots().activeSlot();
    if (next.isPresent() && next.getAsInt() != slot) {
      jobs.fail(
          Failure.of(
              "The system in slot %s used up its tries, as this run was set to. The bootloader fell back to slot %s."
                  .formatted(suffix, BootControl.suffixOf(next.getAsInt()))));
    }
    return false;
  }
}
