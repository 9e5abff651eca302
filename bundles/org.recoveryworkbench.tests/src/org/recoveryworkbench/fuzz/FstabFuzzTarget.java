package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.fstab.internal.editing.FstabService;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.TextEdit;

/** Reads an fstab as a device does, and runs every editing service and every fix on it. */
public final class FstabFuzzTarget implements FuzzTarget {
  private static final String FS_MGR =
      """
      # comment
      system /system ext4 ro,barrier=1 wait,logical,slotselect,avb=vbmeta
      /dev/block/by-name/userdata /data f2fs noatime encryptable=footer,length=-16384 # note
      */mmc auto auto defaults voldmanaged=sd:auto, eraseblk=4096
      """;
  private static final String OLD =
      """
      /boot mtd boot
      /misc emmc /dev/block/a length=1
      /sd vfat /dev/block/b1 /dev/block/b NULL flags=display="SD card";storage # rwb:ignore syntax
      """;

  @Override
  public List<byte[]> seeds() {
    return List.of(FS_MGR.getBytes(UTF_8), OLD.getBytes(UTF_8), OLD.getBytes(UTF_16));
  }

  @Override
  public void accept(byte[] input) {
    Release release = Release.values()[input.length % Release.values().length];
    VolumeTable table = VolumeTable.read(input);
    table.objections(release);
    table.forPath("/data/a", release);

    Source source = Source.of(SavedText.decode(input));
    Optional<Release> chosen = Optional.of(release).filter(any -> input.length % 3 > 0);
    var service = new FstabService("recovery.fstab", chosen, Set.of());
    for (Finding finding : service.validate(source)) {
      source.text(finding.span());
      for (Fix fix : finding.fixes()) {
        if (fix instanceof Fix.Edit edit) {
          TextEdit.apply(source.text(), edit.edits());
        }
      }
    }
    int caret = Math.floorMod(source.text().hashCode(), source.text().length() + 1);
    service.complete(source, caret);
    service.hover(source, caret);
    service.syntax().tokens(source.text()).forEach(token -> source.text(token.span()));
    service.syntax().outline(source);
    service.syntax().folds(source).forEach(source::text);

    Source formatted = Source.of(service.syntax().format(source));
    if (!formatted.text().equals(service.syntax().format(formatted))) {
      throw new AssertionError("formatting twice changes the text");
    }
  }
}
