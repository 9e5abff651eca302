package org.recoveryworkbench.ota.internal.inspect;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.archive.PackageMetadata;
import org.recoveryworkbench.ota.internal.archive.ZipPackage;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.ota.internal.block.TransferCommand;
import org.recoveryworkbench.ota.internal.block.TransferList;
import org.recoveryworkbench.ota.internal.inspect.PackageSummary.Kind;
import org.recoveryworkbench.ota.internal.inspect.PackageSummary.OperationCount;
import org.recoveryworkbench.ota.internal.inspect.PackageSummary.Partition;
import org.recoveryworkbench.ota.internal.inspect.PackageSummary.Signing;
import org.recoveryworkbench.ota.internal.payload.Manifest;
import org.recoveryworkbench.ota.internal.payload.PartitionUpdate;
import org.recoveryworkbench.ota.internal.signing.Verdict;
import org.recoveryworkbench.ota.internal.signing.WholeFileVerifier;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.HostFile;

/** Summarises a package. A part that cannot be read is a problem in the summary. */
public final class Inspector {
  private final ImagePackage contents;
  private final Map<String, String> details = new LinkedHashMap<>();
  private final List<Partition> partitions = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  private Inspector(ImagePackage contents) {
    this.contents = contents;
  }

  /** Reads a zip or a bare payload.bin. Progress is that of checking the signature. */
  public static PackageSummary inspect(Path file, Progress progress) throws IOException {
    try (HostFile source = HostFile.openForReading(file)) {
      return inspect(file.toString(), source, progress);
    }
  }

  public static PackageSummary inspect(String name, ByteSource source, Progress progress)
      throws IOException {
    Inspector inspector = new Inspector(ImagePackage.open(name, source));
    inspector.readPartitions();
    return inspector.summary(source, progress);
  }

  private PackageSummary summary(ByteSource source, Progress progress) throws IOException {
    if (contents.zip().isEmpty()) {
      Signing none =
          new Signing(Optional.empty(), false, "A bare payload has no whole-file signature.");
      return new PackageSummary(
          abKind(), source.size(), none, Map.of(), details, partitions, List.of(), problems);
    }
    ZipPackage zip = contents.zip().get();
    zip.duplicateNames()
        .forEach(name -> problems.add("The entry '%s' occurs more than once.".formatted(name)));
    PackageMetadata metadata = PackageMetadata.of(zip).orElse(new PackageMetadata(Map.of()));
    PackageMetadata.misreading(zip).ifPresent(problems::add);
    return new PackageSummary(
        kind(zip, metadata),
        source.size(),
        signing(source, progress),
        metadata.values(),
        details,
        partitions,
        zip.entries(),
        problems);
  }

  private static Signing signing(ByteSource zip, Progress progress) throws IOException {
    Verdict verdict = WholeFileVerifier.verifyWithOwnCertificate(zip, progress);
    return new Signing(
        WholeFileVerifier.claimedSigner(zip),
        verdict instanceof Verdict.Verified,
        verdict.message());
  }

  private Kind kind(ZipPackage zip, PackageMetadata metadata) throws IOException {
    if (contents.hasPayload()) {
      return abKind();
    }
    if (!contents.transferLists().isEmpty()) {
      return isIncremental() ? Kind.INCREMENTAL_BLOCK : Kind.FULL_BLOCK;
    }
    Optional<PackageEntry> binary = zip.find(EntryNames.UPDATE_BINARY);
    if (binary.isEmpty()) {
      if (metadata.isWipe()) {
        return Kind.WIPE;
      }
      problems.add(
          "There is neither %s nor %s.".formatted(EntryNames.UPDATE_BINARY, EntryNames.PAYLOAD));
      return Kind.NOT_A_PACKAGE;
    }
    try (InputStream in = zip.open(binary.get())) {
      if (in.read() == '#' && in.read() == '!') {
        return Kind.SHELL_SCRIPT;
      }
    }
    return zip.find(EntryNames.UPDATER_SCRIPT).isPresent() ? Kind.EDIFY : Kind.CUSTOM_BINARY;
  }

  private Kind abKind() {
    return isIncremental() ? Kind.INCREMENTAL_AB : Kind.FULL_AB;
  }

  private boolean isIncremental() {
    return partitions.stream().anyMatch(Partition::incremental);
  }

  private void readPartitions() throws IOException {
    if (contents.hasPayload()) {
      try {
        addPayload(contents.payload().readManifest());
      } catch (InputException e) {
        problems.add(Failures.describe(e));
      }
      return;
    }
    for (Map.Entry<String, PackageEntry> list : contents.transferLists().entrySet()) {
      try {
        addTransferList(list.getKey(), TransferList.read(contents.zip().get(), list.getValue()));
      } catch (InputException e) {
        problems.add(Failures.describe(e));
      }
    }
    contents
        .rawImages()
        .forEach(
            (name, image) ->
                partitions.add(
                    new Partition(
                        name,
                        image.size(),
                        false,
                        List.of(new OperationCount("raw image", 1, image.size())))));
  }

  private void addPayload(Manifest manifest) {
    details.put("Payload version", "2." + manifest.minorVersion());
    if (manifest.maxTimestamp() != 0) {
      details.put("Newest build replaced", Long.toString(manifest.maxTimestamp()));
    }
    for (Manifest.Group group : manifest.groups()) {
      String limit = group.size() == 0 ? "no limit" : "at most " + Sizes.describe(group.size());
      details.put(
          "Group " + group.name(),
          "%s (%s)".formatted(String.join(", ", group.partitions()), limit));
    }
    for (PartitionUpdate update : manifest.partitions()) {
      List<OperationCount> steps = new ArrayList<>();
      update.operations().forEach(step -> steps.add(one(step.type().name(), step.target())));
      update.hashTree().ifPresent(layout -> steps.add(one("hash tree", layout.tree())));
      update.fec().ifPresent(layout -> steps.add(one("error correction", layout.parity())));
      update
          .postinstall()
          .ifPresent(
              program ->
                  details.put(
                      "Postinstall of " + update.name(),
                      program.path() + (program.optional() ? " (optional)" : "")));
      partitions.add(
          new Partition(
              update.name(), update.after().size(), update.isIncremental(), totals(steps)));
    }
    Manifest.unsupported(manifest.partitions()).ifPresent(problems::add);
  }

  private void addTransferList(String name, TransferList list) {
    details.put(
        "Transfer list of " + name,
        "version %d, for Android %s".formatted(list.version(), list.acceptedBy()));
    list.savedAs()
        .ifPresent(
            form ->
                problems.add(
                    "The transfer list of %s %s, so a phone cannot read it."
                        .formatted(name, form)));
    list.firstFault()
        .ifPresent(fault -> problems.add(name + EntryNames.TRANSFER_LIST_SUFFIX + ":" + fault));
    List<OperationCount> steps =
        list.lines().stream()
            .filter(line -> !(line.command() instanceof TransferCommand.Unknown))
            .map(line -> one(line.text().split(" ", 2)[0], line.command().target()))
            .toList();
    partitions.add(
        new Partition(name, list.targetEnd() * BLOCK_SIZE, list.isIncremental(), totals(steps)));
  }

  private static OperationCount one(String type, RangeSet target) {
    return new OperationCount(type, 1, target.bytes());
  }

  private static List<OperationCount> totals(List<OperationCount> steps) {
    Map<String, OperationCount> totals = new LinkedHashMap<>();
    for (OperationCount step : steps) {
      totals.merge(
          step.type(),
          step,
          (a, b) -> new OperationCount(a.type(), a.count() + b.count(), a.bytes() + b.bytes()));
    }
    return List.copyOf(totals.values());
  }
}
