package org.recoveryworkbench.ui.internal.bcb;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.BcbField;
import org.recoveryworkbench.engine.internal.bcb.BcbLayout;
import org.recoveryworkbench.engine.internal.bcb.BootControl;
import org.recoveryworkbench.engine.internal.bcb.Misc;
import org.recoveryworkbench.engine.internal.bcb.MiscDump;
import org.recoveryworkbench.engine.internal.bcb.MiscReport;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.storage.internal.block.HostFile;
import org.recoveryworkbench.ui.internal.subject.DeviceSubject;
import org.recoveryworkbench.ui.internal.subject.Dump;
import org.recoveryworkbench.ui.internal.subject.FollowedRun;
import org.recoveryworkbench.ui.internal.subject.Subject;

/**
 * What the BCB view shows.
 *
 * @param offset where the block lies in misc
 * @param hasSlots whether the device is known to have A/B slots, even if misc says nothing of them
 * @param writes those of the run, if the subject is one
 */
record BcbModel(
    MiscReport report,
    Release release,
    int offset,
    boolean hasSlots,
    List<Write> writes,
    boolean editable) {
  /** One write of a run. */
  record Write(int number, String writer, Bcb bcb) {
    String summary() {
      String text =
          Stream.concat(
                  Stream.of(
                      bcb.get(BcbField.COMMAND), bcb.get(BcbField.STATUS), bcb.get(BcbField.STAGE)),
                  bcb.arguments().stream())
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(" "));
      return text.isEmpty() ? "(cleared)" : text;
    }
  }

  static BcbModel of(Subject subject) throws IOException {
    if (subject instanceof Dump dump) {
      try (HostFile file = HostFile.openForReading(dump.file())) {
        Misc misc = open(dump, file);
        return new BcbModel(
            MiscReport.of(misc),
            misc.release(),
            misc.bcbOffset(),
            false,
            List.of(),
            Files.isWritable(dump.file()));
      }
    }
    boolean editable = !(subject instanceof FollowedRun run) || run.launched().hasEnded();
    return ((DeviceSubject) subject)
        .inspect(
            disks -> {
              Misc misc = Misc.require(disks);
              return new BcbModel(
                  MiscReport.of(misc, disks.device()),
                  misc.release(),
                  misc.bcbOffset(),
                  disks.device().description().hasSlots(),
                  writes(subject, misc.layout()),
                  editable);
            });
  }

  static Misc open(Dump dump, HostFile file) throws IOException {
    return MiscDump.open(dump.name(), file, MiscDump.guessRelease(file));
  }

  /** Describes the A/B slots, one a line; empty text on a device that has none. */
  String slots() {
    return report
        .slots()
        .map(BcbModel::describe)
        .orElse(
            hasSlots
                ? "misc holds no state of the slots yet. The first boot sets it to:\n"
                    + describe(BootControl.initial())
                : "");
  }

  private static String describe(BootControl control) {
    return IntStream.range(0, control.slots().size())
        .mapToObj(
            slot ->
                "Slot %s%s: %s"
                    .formatted(
                        BootControl.suffixOf(slot),
                        control.activeSlot().equals(OptionalInt.of(slot)) ? " (active)" : "",
                        control.slots().get(slot)))
        .collect(Collectors.joining("\n"));
  }

  private static List<Write> writes(Subject subject, BcbLayout layout) {
    List<Write> writes = new ArrayList<>();
    if (subject instanceof FollowedRun run) {
      for (RunEvent.BcbWritten write : run.history().bcbWrites()) {
        writes.add(new Write(writes.size() + 1, write.writer(), Bcb.of(layout, write.message())));
      }
    }
    return writes;
  }
}
