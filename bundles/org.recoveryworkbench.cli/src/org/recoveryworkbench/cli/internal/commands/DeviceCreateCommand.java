package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Subcommand;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.Device;
import org.recoveryworkbench.engine.internal.device.DeviceCreator;
import org.recoveryworkbench.engine.internal.device.DeviceDescription;
import org.recoveryworkbench.engine.internal.device.DeviceRequest;
import org.recoveryworkbench.engine.internal.proposal.Proposal;
import org.recoveryworkbench.fstab.internal.table.VolumeTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rwb device create}. */
@Command(name = "create", description = "Make a device folder.", sortOptions = false)
final class DeviceCreateCommand extends Subcommand {
  @Parameters(paramLabel = "DEVICE", description = "The folder to make.")
  Path folder = UNSET;

  @Option(
      names = "--for",
      paramLabel = "PACKAGE",
      description =
          "Propose a device that fits a zip or a package folder. Other options change the proposal.")
  @Nullable
  Path fitted;

  @Option(
      names = "--fstab",
      paramLabel = "FILE",
      description = "The recovery.fstab, in any dialect.")
  @Nullable
  Path fstab;

  @Option(
      names = "--release",
      paramLabel = "R",
      description = "The Android release of its recovery, 2.1 to 11.")
  @Nullable
  Release release;

  @Option(
      names = "--size",
      paramLabel = "NAME=BYTES",
      description = "A partition's size, such as system=16M. It starts as zeros, cache aside.")
  Map<String, String> sizes = new LinkedHashMap<>();

  @Option(
      names = "--image",
      paramLabel = "NAME=FILE",
      description = "A partition's content, raw or sparse.")
  Map<String, Path> images = new LinkedHashMap<>();

  @Option(
      names = "--format",
      paramLabel = "NAME=TYPE",
      description = "Start a partition of a given size with an empty file system.")
  Map<String, String> formats = new LinkedHashMap<>();

  @Option(
      names = "--prop",
      paramLabel = "KEY=VALUE",
      description = "What getprop sees in recovery.")
  Map<String, String> properties = new LinkedHashMap<>();

  @Option(
      names = "--trust",
      paramLabel = "KEYFILE",
      description = "A certificate, otacerts.zip or /res/keys file. Default: the development key.")
  List<Path> keyFiles = new ArrayList<>();

  @Option(
      names = "--group",
      paramLabel = "GROUP=BYTES",
      description = "A group inside super, with its largest size.")
  Map<String, String> groups = new LinkedHashMap<>();

  @Option(names = "--logical", paramLabel = "NAME=GROUP", description = "A partition inside super.")
  Map<String, String> logical = new LinkedHashMap<>();

  @Option(
      names = "--function",
      paramLabel = "NAME=RESULT",
      description = "What a vendor function returns.")
  Map<String, String> functions = new LinkedHashMap<>();

  @Option(
      names = "--program",
      paramLabel = "PATH=CODE",
      description = "The exit code of a program that scripts run.")
  Map<String, Integer> programs = new LinkedHashMap<>();

  @Option(names = "--mediatek", description = "Run MediaTek's variant of recovery.")
  boolean mediatek;

  @Option(
      names = "--command-file-boot",
      description = "Boot recovery when /cache/recovery/command exists, whatever the BCB says.")
  boolean commandFileBoot;

  @Override
  public Exit run(Terminal terminal) throws IOException {
    DeviceRequest request = start(terminal);
    for (Map.Entry<String, String> size : sizes.entrySet()) {
      request.size(size.getKey(), Sizes.parse(size.getValue()));
    }
    for (Map.Entry<String, String> group : groups.entrySet()) {
      request.group(group.getKey(), Sizes.parse(group.getValue()));
    }
    for (Path keyFile : keyFiles) {
      request.trust(keyFile);
    }
    images.forEach(request::image);
    formats.forEach(request::format);
    properties.forEach(request::property);
    logical.forEach(request::logical);
    functions.forEach(request::function);
    programs.forEach(request::program);
    if (mediatek) {
      request.variant(DeviceDescription.Variant.MEDIATEK);
    }
    if (commandFileBoot) {
      request.bootSwitch(DeviceDescription.BootSwitch.COMMAND_FILE);
    }
    Device device = DeviceCreator.create(folder, request, terminal::note);
    terminal.print(
        "Created %s: Android %s, %d partitions."
            .formatted(folder, device.release(), device.description().partitions().size()));
    return Exit.SUCCESS;
  }

  private DeviceRequest start(Terminal terminal) throws IOException {
    Path table = fstab;
    Release chosen = release;
    Path source = fitted;
    if (source != null) {
      if (table != null) {
        throw new InputException("--for works out the fstab, so it cannot go with --fstab.");
      }
      Proposal proposal =
          chosen == null ? Proposal.of(source) : Proposal.of(source).withRelease(chosen);
      proposal.notes().forEach(terminal::note);
      if (!proposal.isSigned() && Files.isRegularFile(source)) {
        terminal.note(
            "The package has no whole-file signature. Install it with --no-verify, as a custom recovery would.");
      }
      return proposal.request(images);
    }
    if (table == null || chosen == null) {
      throw new InputException(
          "a device needs --fstab and --release, or --for with a package to fit.");
    }
    return new DeviceRequest(SavedText.readBytes(table, VolumeTable.LIMIT_BYTES), chosen);
  }
}
