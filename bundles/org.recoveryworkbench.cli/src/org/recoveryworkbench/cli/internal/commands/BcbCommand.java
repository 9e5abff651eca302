package org.recoveryworkbench.cli.internal.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Subcommand;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.BcbField;
import org.recoveryworkbench.engine.internal.bcb.BcbLayout;
import org.recoveryworkbench.engine.internal.bcb.BootControl;
import org.recoveryworkbench.engine.internal.bcb.Misc;
import org.recoveryworkbench.engine.internal.bcb.MiscDump;
import org.recoveryworkbench.engine.internal.bcb.MiscReport;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.storage.internal.block.HostFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows or edits the bootloader control block of a device, or of a misc dump. */
@Command(name = "bcb", description = "Show or edit the bootloader control block.")
public final class BcbCommand extends Subcommand {
  private static final List<BcbField> MAIN_FIELDS =
      List.of(BcbField.COMMAND, BcbField.STATUS, BcbField.RECOVERY, BcbField.STAGE);

  @Parameters(paramLabel = "DEVICE_OR_IMAGE", description = "A device folder, or a dump of misc.")
  Path target = UNSET;

  @Option(names = "--json", description = "Print the block as JSON.")
  boolean json;

  @Option(
      names = "--release",
      paramLabel = "R",
      description =
          "The release whose layout to use (default: the device's; for a dump, the newest that fits).")
  @Nullable
  Release release;

  @Option(
      names = "--set",
      paramLabel = "FIELD=VALUE",
      description = "Set command, status, recovery, stage or slot_suffix. \\n is a line feed.")
  List<String> assignments = new ArrayList<>();

  @Option(names = "--clear", description = "Zero the block, before any --set.")
  boolean clear;

  @Override
  protected boolean takesPlainCall(List<String> arguments) {
    boolean asJson = arguments.size() == 2 && arguments.get(1).equals("--json");
    if ((arguments.size() != 1 && !asJson) || !isOperand(arguments.get(0))) {
      return false;
    }
    target = Path.of(arguments.get(0));
    json = asJson;
    return true;
  }

  @Override
  public Exit run(Terminal terminal) throws IOException {
    MiscReport report = Files.isDirectory(target) ? onDevice() : onDump();
    if (json) {
      terminal.printJson(toJson(report));
    } else {
      print(report, terminal);
    }
    return Exit.SUCCESS;
  }

  private boolean edits() {
    return clear || !assignments.isEmpty();
  }

  private MiscReport onDevice() throws IOException {
    Device device = Device.open(target);
    try (Disks disks = edits() ? device.begin(Device.Changes.KEEP) : device.inspect()) {
      Misc stored = Misc.require(disks);
      Release chosen = release;
      Misc misc = chosen == null ? stored : new Misc(stored.storage(), chosen, stored.bcbOffset());
      edit(misc);
      return MiscReport.of(misc, device);
    }
  }

  private MiscReport onDump() throws IOException {
    try (HostFile dump =
        edits() ? HostFile.openForWriting(target) : HostFile.openForReading(target)) {
      Release chosen = release;
      Misc misc =
          MiscDump.open(
              target.toString(), dump, chosen == null ? MiscDump.guessRelease(dump) : chosen);
      edit(misc);
      return MiscReport.of(misc);
    }
  }

  /** Writes once, so that a refused assignment leaves the block as it was. */
  private void edit(Misc misc) throws IOException {
    if (!edits()) {
      return;
    }
    Bcb bcb = clear ? Bcb.blank(misc.layout()) : misc.read();
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      Optional<BcbField> field =
          Stream.of(BcbField.values())
              .filter(known -> known != BcbField.RESERVED && known.toString().equals(sides[0]))
              .findFirst();
      if (field.isEmpty() || sides.length < 2) {
        throw new InputException(
            "--set takes FIELD=VALUE, where FIELD is command, status, recovery, stage or slot_suffix; not '%s'."
                .formatted(assignment));
      }
      bcb = bcb.edit(field.get(), sides[1].replace("\\n", "\n"));
    }
    misc.write(bcb);
  }

  private static void print(MiscReport report, Terminal terminal) {
    for (BcbLayout.Place place : report.bcb().layout().places()) {
      if (place.field() != BcbField.RESERVED) {
        terminal.print(
            row(place.field().toString(), report.bcb().get(place.field()).replace("\n", "\\n")));
      }
    }
    List<BootControl.Slot> slots = report.slots().map(BootControl::slots).orElse(List.of());
    for (int i = 0; i < slots.size(); i++) {
      terminal.print(row("slot " + BootControl.suffixOf(i), slots.get(i).toString()));
    }
    terminal.print(row("next boot", report.nextBoot()));
    report
        .origin()
        .ifPresent(
            origin ->
                terminal.note(origin + " It stays until recovery finishes; --clear drops it."));
    report.warnings().forEach(warning -> terminal.tell("warning: " + warning));
  }

  private static String row(String label, String value) {
    return (label + ":" + " ".repeat(12 - label.length()) + value).stripTrailing();
  }

  private static JsonObject toJson(MiscReport report) {
    JsonObject result = new JsonObject();
    for (BcbField field : MAIN_FIELDS) {
      result.addProperty(field.toString(), report.bcb().get(field));
    }
    if (report.bcb().layout().find(BcbField.SLOT_SUFFIX).isPresent()) {
      result.addProperty("slot_suffix", report.bcb().get(BcbField.SLOT_SUFFIX));
    }
    result.addProperty("next_boot", report.nextBoot());
    JsonArray warnings = new JsonArray();
    report.warnings().forEach(warnings::add);
    result.add("warnings", warnings);
    report.slots().ifPresent(control -> result.add("slots", toJson(control)));
    return result;
  }

  private static JsonArray toJson(BootControl control) {
    JsonArray slots = new JsonArray();
    for (BootControl.Slot slot : control.slots()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("suffix", BootControl.suffixOf(slots.size()));
      entry.addProperty("active", control.activeSlot().orElse(-1) == slots.size());
      entry.addProperty("priority", slot.priority());
      entry.addProperty("tries", slot.tries());
      entry.addProperty("successful", slot.successful());
      slots.add(entry);
    }
    return slots;
  }
}
