package org.recoveryworkbench.ota.internal.pack;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.ota.internal.Digest;
import org.recoveryworkbench.ota.internal.block.DeviceWriter;
import org.recoveryworkbench.ota.internal.block.RangeSet;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** Builds the transfer list of one partition, and tells which new data and patches go with it. */
final class TransferListWriter {
  private final ImagePair images;
  private final DeviceWriter patches;
  private final List<InPlacePlan.Step> reading = new ArrayList<>();
  private final List<String> writingOnly = new ArrayList<>();
  private final List<RangeSet.Range> newData = new ArrayList<>();
  private long writtenBlocks;

  TransferListWriter(ImagePair images, DeviceWriter patches) {
    this.images = images;
    this.patches = patches;
  }

  void add(ImageDiff.Transfer transfer) throws IOException {
    switch (transfer.kind()) {
      case UNCHANGED -> {
        return;
      }
      case MOVED -> reading.add(new InPlacePlan.Step(transfer, "move " + targetHash(transfer)));
      case CHANGED -> addChanged(transfer);
      case NEW -> addNew(transfer);
      case ZERO -> writingOnly.add("zero " + transfer.targetRanges());
    }
    writtenBlocks += transfer.target().length;
  }

  private void addChanged(ImageDiff.Transfer transfer) throws IOException {
    Optional<byte[]> patch = ImageDiff.patchIfSmaller(transfer, images);
    if (patch.isEmpty()) {
      addNew(transfer);
      return;
    }
    String sourceHash = Digest.SHA_1.hex(transfer.sourceRanges().select(images.sourceOrEmpty()));
    String start =
        "bsdiff %d %d %s %s"
            .formatted(patches.position(), patch.get().length, sourceHash, targetHash(transfer));
    reading.add(new InPlacePlan.Step(transfer, start));
    patches.write(patch.get());
  }

  private void addNew(ImageDiff.Transfer transfer) {
    writingOnly.add("new " + transfer.targetRanges());
    newData.addAll(transfer.targetRanges().ranges());
  }

  private String targetHash(ImageDiff.Transfer transfer) throws IOException {
    return Digest.SHA_1.hex(transfer.targetRanges().select(images.target()));
  }

  ByteSource newData() throws InputException {
    return RangeSet.of(newData).select(images.target());
  }

  /** Commands that read nothing come last, so they never destroy a source. */
  String text(int version) throws IOException {
    InPlacePlan plan = new InPlacePlan(reading, images.sourceOrEmpty());
    List<String> lines =
        new ArrayList<>(List.of(Integer.toString(version), Long.toString(writtenBlocks)));
    if (version > 1) {
      lines.addAll(
          List.of(Long.toString(plan.mostStashes()), Long.toString(plan.mostStashedBlocks())));
    }
    lines.addAll(plan.commands());
    lines.addAll(writingOnly);
    return String.join("\n", lines) + "\n";
  }
}
