package org.recoveryworkbench.ui.internal.wizards;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.engine.internal.device.DeviceRequest;
import org.recoveryworkbench.engine.internal.proposal.Proposal;
import org.recoveryworkbench.fstab.internal.table.Volume;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;

/** What a new device starts from. */
interface Basis {
  /** A request, with the volumes that it will have. */
  record Draft(
      DeviceRequest request,
      List<Volume> volumes,
      Map<String, Long> sizes,
      Map<String, String> properties) {
    static Draft of(Proposal proposal) {
      return new Draft(
          proposal.request(),
          VolumeTable.read(proposal.fstab().getBytes(UTF_8)).volumes(),
          proposal.sizes(),
          proposal.properties());
    }

    static Draft of(Path fstab, Release release) throws IOException {
      byte[] bytes = SavedText.readBytes(fstab, VolumeTable.LIMIT_BYTES);
      return new Draft(
          new DeviceRequest(bytes, release),
          VolumeTable.read(bytes).volumes(),
          Map.of(),
          Map.of("ro.product.device", ""));
    }
  }

  /** Reads the files that it names. Not for the UI thread. */
  Draft read() throws IOException;
}
