package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;
import org.recoveryworkbench.storage.internal.superimage.Layout;
import org.recoveryworkbench.storage.internal.superimage.OpList;
import org.recoveryworkbench.storage.internal.superimage.SuperPartition;

/** The layout that an op list leaves is the one that super then holds. */
public final class OpListFuzzTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return List.of(
        """
        # A comment
        remove_all_groups
        add_group main 2097152
        add_group other 0
        add system main
        add vendor other
        resize system 0x100000
        resize vendor 8192
        move vendor main
        resize_group main 3145728
        remove_group other
        remove system
        """
            .getBytes(UTF_8));
  }

  @Override
  public void accept(byte[] input) throws IOException {
    SuperPartition container = SuperPartition.format(new MemoryDevice(new byte[4 << 20]), false);
    Layout layout = container.read(0);
    new OpList(layout, "", name -> true).apply(input);
    container.write(0, layout);
    assertEquals(layout.groups(), container.read(0).groups());
    assertEquals(Set.copyOf(layout.partitions()), Set.copyOf(container.read(0).partitions()));
  }
}
