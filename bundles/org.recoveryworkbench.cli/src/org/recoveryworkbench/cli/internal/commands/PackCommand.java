package org.recoveryworkbench.cli.internal.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Subcommand;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.pack.Packer;
import org.recoveryworkbench.ota.internal.pack.Recipe;
import org.recoveryworkbench.ota.internal.pack.RecipeFile;
import org.recoveryworkbench.ota.internal.signing.DevelopmentKey;
import org.recoveryworkbench.ota.internal.signing.KeyRules;
import org.recoveryworkbench.ota.internal.signing.SigningKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Builds and signs a package from a folder, from images, or from both. */
@Command(
    name = "pack",
    sortOptions = false,
    description = {
      "Build and sign a package.",
      "Options about images add to the folder's package.recipe, if it has one."
    })
public final class PackCommand extends Subcommand {
  @Parameters(
      paramLabel = "FOLDER",
      arity = "0..1",
      description = "The package's files. Not needed with --image.")
  Optional<Path> folder = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PACKAGE",
      description = "The zip to write.")
  Path output = UNSET;

  @Option(
      names = "--key",
      paramLabel = "PK8",
      description = "The PKCS#8 private key (default: your development key).")
  Optional<Path> keyFile = Optional.empty();

  @Option(names = "--cert", paramLabel = "PEM", description = "The certificate of that key.")
  Optional<Path> certificateFile = Optional.empty();

  @Option(
      names = "--image",
      paramLabel = "NAME=FILE",
      description = "A partition's raw or sparse image, or a folder to make ext4 of.")
  Map<String, Path> images = new LinkedHashMap<>();

  @Option(
      names = "--source",
      paramLabel = "NAME=FILE",
      description = "What the partition holds before; this makes its update incremental.")
  Map<String, Path> sources = new LinkedHashMap<>();

  @Option(
      names = "--size",
      paramLabel = "NAME=BYTES",
      description = "The size of the partition's image.")
  Map<String, String> sizes = new LinkedHashMap<>();

  @Option(names = "--ab", description = "Make an A/B payload of the images, not transfer lists.")
  boolean ab;

  @Option(
      names = "--metadata",
      paramLabel = "KEY=VALUE",
      description = "A line of metadata. A/B needs pre-device and post-timestamp.")
  Map<String, String> metadata = new LinkedHashMap<>();

  @Option(
      names = "--release",
      paramLabel = "R",
      description = "The Android release that installs the package (default: the latest).")
  Optional<Release> release = Optional.empty();

  @Override
  public Exit run(Terminal terminal) throws IOException {
    Recipe recipe = recipe();
    SigningKey key = key(recipe.release(), terminal);
    KeyRules.objection(key.trustedKey(), recipe.release()).ifPresent(terminal::note);
    new Packer(key, terminal::note, Progress.NONE).pack(folder, recipe, output);
    terminal.print(
        "Wrote %s (%s), signed by %s."
            .formatted(output, Sizes.describe(Files.size(output)), key.trustedKey()));
    return Exit.SUCCESS;
  }

  private Recipe recipe() throws IOException {
    if (folder.isEmpty() && images.isEmpty()) {
      throw new InputException("Name a FOLDER to pack, or at least one --image.");
    }
    Recipe recipe = folder.isPresent() ? RecipeFile.read(folder.get()) : new Recipe();
    for (Map.Entry<String, Path> image : images.entrySet()) {
      recipe.partition(image.getKey()).setImage(image.getValue());
    }
    for (Map.Entry<String, Path> source : sources.entrySet()) {
      recipe.partition(source.getKey()).setSource(source.getValue());
    }
    for (Map.Entry<String, String> size : sizes.entrySet()) {
      recipe.partition(size.getKey()).setSize(Sizes.parse(size.getValue()));
    }
    for (Map.Entry<String, String> line : metadata.entrySet()) {
      recipe.setMetadata(line.getKey(), line.getValue());
    }
    release.ifPresent(recipe::setRelease);
    if (ab) {
      recipe.setAb(true);
    }
    return recipe;
  }

  private SigningKey key(Release target, Terminal terminal) throws IOException {
    if (keyFile.isPresent() != certificateFile.isPresent()) {
      throw new InputException("--key and --cert go together; give both or neither.");
    }
    if (keyFile.isPresent()) {
      return SigningKey.read(keyFile.get(), certificateFile.get());
    }
    DevelopmentKey development = DevelopmentKey.forRelease(target);
    String action = development.exists() ? "Signing with your" : "Made a";
    terminal.note(
        "%s development key; its certificate is %s"
            .formatted(action, development.certificateFile()));
    return development.signingKey();
  }
}
