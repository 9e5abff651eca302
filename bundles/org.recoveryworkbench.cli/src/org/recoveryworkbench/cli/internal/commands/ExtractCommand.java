package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Subcommand;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.inspect.Extractor;
import org.recoveryworkbench.ota.internal.inspect.ImageFiles;
import org.recoveryworkbench.ota.internal.payload.PayloadException;
import org.recoveryworkbench.storage.internal.block.HostFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the partition images of a full package. */
@Command(
    name = "extract",
    description = "Write the images of a full block or A/B package, with no device.")
public final class ExtractCommand extends Subcommand {
  @Parameters(paramLabel = "PACKAGE", description = "The zip, or a bare payload.bin.")
  Path file = UNSET;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder for NAME.img; it is made if need be.")
  Path folder = UNSET;

  @Option(
      names = {"-p", "--partition"},
      split = ",",
      paramLabel = "NAME",
      description = "Extract only this partition.")
  Set<String> partitions = new LinkedHashSet<>();

  @Option(
      names = {"-f", "--force"},
      description = "Replace images that exist.")
  boolean force;

  @Override
  public Exit run(Terminal terminal) throws IOException {
    try (HostFile source = HostFile.openForReading(file)) {
      List<Extractor.Image> images = Extractor.images(file.toString(), source, partitions);
      for (Extractor.Image image : images) {
        Path target = ImageFiles.fileIn(folder, image);
        if (!force && Files.exists(target)) {
          throw new InputException(
              target + " exists. Name another folder, or replace it with --force.");
        }
      }
      for (Extractor.Image image : images) {
        Path target = ImageFiles.fileIn(folder, image);
        ImageFiles.write(image, target, Progress.NONE);
        terminal.print(target + " (" + Sizes.describe(image.size()) + ")");
      }
    } catch (PayloadException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
    return Exit.SUCCESS;
  }
}
