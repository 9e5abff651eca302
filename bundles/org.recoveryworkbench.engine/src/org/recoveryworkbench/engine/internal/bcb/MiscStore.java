package org.recoveryworkbench.engine.internal.bcb;

import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.machine.Machine;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** The misc partition during a run: each change is one write boundary, and is announced. */
public final class MiscStore {
  private final Machine machine;
  private final Optional<Misc> misc;

  /** Opens the partition that the bootloader reads. */
  public MiscStore(Machine machine) throws IOException {
    this(machine, Misc.partitionOf(machine.disks()));
  }

  /** Opens the partition that a program takes for misc, if it knows one. */
  public MiscStore(Machine machine, Optional<Partition> partition) throws IOException {
    this.machine = machine;
    if (partition.isEmpty()) {
      misc = Optional.empty();
    } else {
      int offset = Misc.on(machine.device(), partition.get()).bcbOffset();
      misc = Optional.of(new Misc(machine.gated(partition.get()), machine.release(), offset));
    }
  }

  public Bcb blank() {
    return Bcb.blank(BcbLayout.of(machine.release()));
  }

  /** Reads the control block, which is blank where there is no room for one. */
  public Bcb read() throws IOException {
    return misc.filter(Misc::holdsBcb).isPresent() ? misc.get().read() : blank();
  }

  /**
   * Writes the control block.
   *
   * @param writer who writes it and why, in words
   */
  public void write(Bcb bcb, String writer) throws IOException {
    require().write(bcb);
    machine.events().emit(new RunEvent.BcbWritten(writer, bcb.bytes()));
  }

  /** Returns the state of the two slots; that of a new device unless a sound one is stored. */
  public BootControl slots() throws IOException {
    return require()
        .bootControl()
        .filter(control -> control.slots().size() >= 2)
        .orElseGet(BootControl::initial);
  }

  /** Changes the state of the slots. Nothing is written if it is stored so already. */
  public void changeSlots(UnaryOperator<BootControl> change) throws IOException {
    BootControl changed = change.apply(slots());
    if (!require().bootControl().equals(Optional.of(changed))) {
      require().write(changed);
    }
  }

  /** Returns a view of the wipe package. */
  public ByteSource wipePackage(int size) throws IOException {
    return require().storage().slice(Misc.WIPE_PACKAGE_OFFSET, size);
  }

  public void writeWipePackage(byte[] zip) throws IOException {
    require().storage().write(Misc.WIPE_PACKAGE_OFFSET, zip);
  }

  private Misc require() throws InputException {
    return misc.orElseThrow(() -> new InputException("failed to find /misc partition"));
  }
}
