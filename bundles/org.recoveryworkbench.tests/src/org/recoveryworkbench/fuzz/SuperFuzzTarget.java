package org.recoveryworkbench.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.storage.internal.superimage.Layout;
import org.recoveryworkbench.storage.internal.superimage.LogicalPartition;
import org.recoveryworkbench.storage.internal.superimage.SuperPartition;
import org.recoveryworkbench.storage.internal.superimage.TestSupers;

/** Metadata of super that is read can be mapped, changed, written and read again. */
public final class SuperFuzzTarget implements FuzzTarget {
  private static final int SIZE = 4 << 20;

  @Override
  public List<byte[]> seeds() throws IOException {
    Layout layout = SuperPartition.format(new MemoryDevice(new byte[SIZE]), false).read(0);
    layout.addGroup("main", SIZE);
    layout.add("system", "main");
    layout.add("vendor", "main");
    layout.resize("system", 1 << 20);
    layout.resize("vendor", 4096);
    layout.resize("system", 3 << 19);
    return List.of(TestSupers.metadataOf(layout));
  }

  @Override
  public void accept(byte[] input) throws IOException {
    BlockDevice device = new MemoryDevice(new byte[SIZE]);
    SuperPartition container = SuperPartition.format(device, false);
    TestSupers.plant(device, input);
    for (LogicalPartition partition : container.partitions()) {
      BlockDevice mapped = container.map(partition);
      if (mapped.size() > 0) {
        mapped.write(mapped.size() - 1, mapped.readBytes(0, 1));
      }
    }
    Layout layout = container.read(0);
    layout.resize("vendor", 8192);
    layout.resize("system", 4096);
    container.write(0, layout);
    assertEquals(Set.copyOf(layout.partitions()), Set.copyOf(container.read(0).partitions()));
  }
}
