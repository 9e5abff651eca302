package org.recoveryworkbench.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.BcbField;
import org.recoveryworkbench.engine.internal.bcb.BcbLayout;
import org.recoveryworkbench.engine.internal.bcb.BootControl;
import org.recoveryworkbench.engine.internal.bcb.FirmwareHeader;
import org.recoveryworkbench.engine.internal.bcb.MiscDump;
import org.recoveryworkbench.engine.internal.bcb.MiscReport;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;

/** A dump of misc: the control block, its arguments, the slots and a firmware header. */
public final class MiscFuzzTarget implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    Bcb bcb =
        Bcb.blank(BcbLayout.PADDED)
            .requesting(List.of("--update_package=/cache/a.zip", "--locale", "fr"))
            .with(BcbField.STAGE, "2/3");
    return List.of(
        ByteBuffer.allocate(2080)
            .put(bcb.bytes())
            .put(BootControl.initial().setActive(1).bytes())
            .array(),
        Arrays.copyOf(new FirmwareHeader(FirmwareHeader.ERASE_BLOCK, 9).bytes(), 2048));
  }

  @Override
  public void accept(byte[] input) throws IOException {
    MemoryDevice dump = new MemoryDevice(input.clone());
    FirmwareHeader.read(dump);
    MiscReport report = MiscReport.of(MiscDump.open("misc.img", dump, MiscDump.guessRelease(dump)));
    Bcb bcb = report.bcb();
    if (bcb.fits(BcbField.RECOVERY, Bcb.recoveryText(bcb.arguments()))) {
      assertEquals(bcb.arguments(), bcb.requesting(bcb.arguments()).arguments());
    }
    report
        .slots()
        .ifPresent(
            control ->
                assertEquals(
                    control.slots(), BootControl.parse(control.bytes()).orElseThrow().slots()));
  }
}
