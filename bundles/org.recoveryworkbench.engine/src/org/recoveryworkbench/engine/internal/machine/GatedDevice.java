package org.recoveryworkbench.engine.internal.machine;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.OutOfBoundsException;

/** A partition whose writes pass the {@link WriteGate}. A long write can be torn in the middle. */
final class GatedDevice implements BlockDevice {
  private final Partition partition;
  private final Machine machine;
  private final Runnable onWrite;

  GatedDevice(Partition partition, Machine machine, Runnable onWrite) {
    this.partition = partition;
    this.machine = machine;
    this.onWrite = onWrite;
  }

  @Override
  public long size() {
    return partition.size();
  }

  @Override
  public void read(long position, ByteBuffer into) throws IOException {
    machine.gate().checkRunning();
    partition.device().read(position, into);
  }

  @Override
  public void write(long position, ByteBuffer from) throws IOException {
    int start = from.position();
    inHalves(
        "write",
        position,
        from.remaining(),
        (at, length) ->
            partition.device().write(at, from.slice(start + (int) (at - position), (int) length)));
    from.position(from.limit());
  }

  @Override
  public void zero(long position, long length) throws IOException {
    inHalves("zero", position, length, partition.device()::zero);
  }

  private interface RangeWrite {
    void apply(long position, long length) throws IOException;
  }

  private void inHalves(String verb, long position, long length, RangeWrite write)
      throws IOException {
    OutOfBoundsException.check(position, length, size());
    long half = length / 2 / BLOCK_SIZE * BLOCK_SIZE;
    pass(verb, position, half, write);
    pass(verb, position + half, length - half, write);
  }

  private void pass(String verb, long position, long length, RangeWrite write) throws IOException {
    if (length == 0) {
      return;
    }
    long first = position / BLOCK_SIZE;
    long last = (position + length - 1) / BLOCK_SIZE;
    String blocks = first == last ? " block " + first : " blocks " + first + " to " + last;
    machine
        .gate()
        .pass(
            partition.name(),
            verb + blocks + " of " + partition.name(),
            () -> write.apply(position, length));
    onWrite.run();
    machine.events().emit(new RunEvent.RawWritten(partition.name(), position, length));
  }
}
