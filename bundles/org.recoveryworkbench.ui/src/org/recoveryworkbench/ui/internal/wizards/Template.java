package org.recoveryworkbench.ui.internal.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import org.osgi.framework.FrameworkUtil;
import org.recoveryworkbench.engine.internal.proposal.Preset;

/** The packages that a new project can start from. Their files are in {@code templates/}. */
enum Template {
  FILES(
      "Files on /system",
      "Mounts /system, extracts a folder onto it and sets owners and modes.",
      Preset.KITKAT),
  FIRMWARE("Kernel or firmware", "Writes an image to a raw partition.", Preset.BLOCK),
  BLOCK(
      "Full block OTA",
      "Makes an ext4 image of a folder, and writes it with a transfer list.",
      Preset.BLOCK),
  AB("A/B update", "Makes a payload.bin of a folder, for the slot that is not running.", Preset.AB);

  final String title;
  final String description;
  final Preset device;

  Template(String title, String description, Preset device) {
    this.title = title;
    this.description = description;
    this.device = device;
  }

  void writeTo(Path packageFolder) throws IOException {
    String root = "/templates/" + name().toLowerCase(Locale.ROOT) + "/";
    for (URL entry :
        Collections.list(FrameworkUtil.getBundle(Template.class).findEntries(root, null, true))) {
      if (!entry.getPath().endsWith("/")) {
        Path file = packageFolder.resolve(entry.getPath().substring(root.length()));
        Files.createDirectories(file.getParent());
        try (InputStream in = entry.openStream()) {
          Files.copy(in, file);
        }
      }
    }
  }
}
