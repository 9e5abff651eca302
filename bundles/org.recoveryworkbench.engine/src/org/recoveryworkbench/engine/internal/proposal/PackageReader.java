package org.recoveryworkbench.engine.internal.proposal;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.engine.internal.device.PartitionSpec;
import org.recoveryworkbench.engine.internal.proposal.Sketch.Part;
import org.recoveryworkbench.engine.internal.updater.identity.UpdateBinary;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.payload.Manifest;
import org.recoveryworkbench.ota.internal.payload.PartitionUpdate;
import org.recoveryworkbench.ota.internal.payload.Payload;
import org.recoveryworkbench.ota.internal.signing.WholeFileVerifier;

/** Sketches the device that a package is made for. */
final class PackageReader {
  private static final String OP_LIST = "dynamic_partitions_op_list";
  private static final int SMALL_ENTRY_BYTES = 1 << 20;

  private final PackageContents contents;
  private final PackageMetadata metadata;
  private final Sketch sketch = new Sketch();

  PackageReader(PackageContents contents) throws IOException {
    this.contents = contents;
    this.metadata = PackageMetadata.of(contents).orElse(new PackageMetadata(Map.of()));
  }

  Proposal propose() throws IOException {
    readMetadata();
    Release release = contents.find(EntryNames.PAYLOAD).isPresent() ? readPayload() : readScript();
    // Older than any package, so that a check against downgrades passes.
    sketch.property("ro.build.date.utc", "0");
    sketch.property("ro.product.device", "generic");
    sketch.property("ro.build.product", sketch.properties.getOrDefault("ro.product.device", ""));
    Optional<String> certificate = certificate();
    if (certificate.isPresent()) {
      sketch.notes.add(
          "The device trusts the package's own certificate, which says nothing of whether a phone does.");
    }
    return new Proposal(sketch, release, certificate);
  }

  private void readMetadata() {
    Map.of(
            "pre-device",
            "ro.product.device",
            "pre-build",
            "ro.build.fingerprint",
            "pre-build-incremental",
            "ro.build.version.incremental",
            "serialno",
            "ro.serialno")
        .forEach(
            (key, property) ->
                metadata.alternatives(key).stream()
                    .findFirst()
                    .ifPresent(
                        value ->
                            sketch.property(
                                property,
                                key.equals("pre-device") ? value.split(",", 2)[0] : value)));
  }

  private Release readPayload() throws IOException {
    if (!(contents instanceof ZipPackage zip)) {
      throw new InputException(
          contents.name() + " is an unpacked A/B package. Name its zip instead.");
    }
    Manifest manifest =
        Payload.open(zip.storedContent(zip.require(EntryNames.PAYLOAD))).readManifest();
    for (Manifest.Group group : manifest.groups()) {
      sketch.groups.put(group.name() + "_a", group.size());
      group
          .partitions()
          .forEach(
              name ->
                  sketch
                      .part(name)
                      .ifPresent(part -> sketch.makeLogical(part, group.name() + "_a")));
    }
    for (PartitionUpdate update : manifest.partitions()) {
      sketch
          .part("/dev/block/by-name/" + update.name())
          .ifPresent(
              part -> {
                part.slotted = true;
                part.type =
                    Set.of("system", "vendor", "product").contains(part.name)
                        ? Sketch.EXT4
                        : part.type;
                part.hold(update.after().size());
                update.before().ifPresent(source -> part.hold(source.size()));
              });
    }
    if (manifest.isIncremental()) {
      sketch.notes.add(Proposal.NEEDS_SOURCE);
    }
    return metadata.targetRelease().orElse(Release.latest());
  }

  private Release readScript() throws IOException {
    Optional<PackageEntry> entry = contents.find(EntryNames.UPDATER_SCRIPT);
    if (entry.isEmpty() && contents.find(EntryNames.UPDATE_BINARY).isEmpty()) {
      throw new InputException(
          "%s is not an update package: it has neither %s nor %s at its top."
              .formatted(contents.name(), EntryNames.UPDATER_SCRIPT, EntryNames.PAYLOAD));
    }
    Script script =
        Script.parse(entry.isEmpty() ? new byte[0] : contents.read(entry.get(), Script.SIZE_LIMIT));
    if (!script.mistakes().isEmpty()) {
      sketch.notes.add(
          "The updater-script is missing or is not valid edify, so the partitions are partly a guess.");
    }
    readOpList();
    Requirements.meet(script, sketch);
    UpdateBinary binary = UpdateBinary.of(contents);
    if (binary.kind() != UpdateBinary.Kind.UPDATER) {
      Requirements.declareVendorFunctions(script, sketch);
    }
    ScriptPartitions.find(script, contents, sketch);
    Optional<Release> stated = metadata.targetRelease();
    if (stated.isPresent()) {
      return stated.get();
    }
    Release guess =
        ReleaseGuess.of(script, binary, !metadata.values().isEmpty() || !sketch.groups.isEmpty());
    sketch.notes.add(
        "The package does not name its release. Android %s is the newest that it fits."
            .formatted(guess));
    return guess;
  }

  /** Lays super out as the op list leaves it. What is wrong with the list is for a run to say. */
  private void readOpList() throws IOException {
    Optional<PackageEntry> entry = contents.find(OP_LIST);
    if (entry.isEmpty() || entry.get().isGenerated()) {
      return;
    }
    for (String line : SavedText.decode(contents.read(entry.get(), SMALL_ENTRY_BYTES)).lines()) {
      String[] words = line.strip().split(" +");
      if (words.length != 3
          || !PartitionSpec.isValidName(words[1])
          || !PartitionSpec.isValidName(words[2])) {
        continue;
      }
      long size = words[2].matches("\\d{1,12}") ? Long.parseLong(words[2]) : 0;
      switch (words[0]) {
        case "add_group", "resize_group" -> sketch.groups.put(words[1], size);
        case "add", "move" ->
            sketch.part(words[1]).ifPresent(part -> sketch.makeLogical(part, words[2]));
        case "resize" -> sketch.part(words[1]).ifPresent(part -> resize(part, size));
        default -> {}
      }
    }
  }

  private void resize(Part part, long size) {
    part.hold(size);
    if (part.group.isEmpty()) {
      sketch.makeLogical(part, sketch.groups.keySet().stream().findFirst().orElse("main"));
    }
  }

  private Optional<String> certificate() throws IOException {
    if (!(contents instanceof ZipPackage zip)) {
      return Optional.empty();
    }
    return WholeFileVerifier.claimedCertificate(zip.source());
  }
}
