package org.recoveryworkbench.engine.internal.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;

/** Checks an A/B package, which has a payload in place of a script. */
final class AbCheck {
  private AbCheck() {}

  static boolean applies(PackageContents contents, Optional<Device> device) throws IOException {
    return PackageMetadata.of(contents).filter(PackageMetadata::isAb).isPresent()
        || (contents.find(EntryNames.PAYLOAD).isPresent()
            && contents.find(EntryNames.UPDATE_BINARY).isEmpty());
  }

  static List<Finding> check(PackageContents contents, Optional<Device> device) throws IOException {
    List<Finding> findings = new ArrayList<>();
    for (String name :
        List.of(EntryNames.PAYLOAD, EntryNames.PAYLOAD_PROPERTIES, EntryNames.METADATA)) {
      if (contents.find(name).isEmpty()) {
        findings.add(
            Findings.error(
                Check.MISSING_ENTRY,
                "An A/B package needs the entry '%s'; recovery refuses it without."
                    .formatted(name)));
      }
    }
    if (device.filter(known -> !known.description().hasSlots()).isPresent()) {
      findings.add(
          Findings.error(
              Check.DEVICE_ASSERT,
              "This is an A/B package, and the device has no slots, so its recovery refuses it."));
    }
    return findings;
  }
}
