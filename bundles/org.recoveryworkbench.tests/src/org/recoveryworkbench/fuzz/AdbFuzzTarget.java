package org.recoveryworkbench.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.recoveryworkbench.engine.internal.sideload.AdbScript;

/** What arrives at the sideload port. */
public final class AdbFuzzTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() throws IOException {
    AdbScript onDemand = new AdbScript().open("shell:ls").open("sideload-host:4100:4096");
    for (int length : new int[] {4, 4096, 4}) {
      onDemand.okay().data(new byte[length]);
    }
    return List.of(
        onDemand.bytes(),
        new AdbScript().open("sideload:5").data(new byte[2]).data(new byte[3]).bytes(),
        new AdbScript().open("reboot:recovery").bytes());
  }

  @Override
  public void accept(byte[] input) throws IOException {
    assertTrue(AdbScript.play(input).length < input.length);
  }
}
