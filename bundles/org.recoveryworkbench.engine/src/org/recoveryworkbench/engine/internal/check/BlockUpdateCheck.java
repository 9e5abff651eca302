package org.recoveryworkbench.engine.internal.check;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Releases;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.validation.CallCheck;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.edify.internal.validation.CheckedCall;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.block.NewData;
import org.recoveryworkbench.ota.internal.block.TransferCommand;
import org.recoveryworkbench.ota.internal.block.TransferList;

/** Checks a transfer list against the updater, its data and its partition. */
final class BlockUpdateCheck implements CallCheck {
  /** While the user types, more compressed data than this is not expanded to be measured. */
  private static final long QUICK_BROTLI_BYTES = 4 * Sizes.MIB;

  private static final Releases READS_BROTLI = Releases.since(Release.V8_1);
  private static final String HALF_WRITTEN =
      " The update fails part way and leaves the partition half written.";

  private final PackageContents contents;
  private final boolean thorough;
  private final LogicalPartitionCheck logical;
  private final Set<List<Optional<String>>> checked = new HashSet<>();

  BlockUpdateCheck(PackageContents contents, boolean thorough, LogicalPartitionCheck logical) {
    this.logical = logical;
    this.contents = contents;
    this.thorough = thorough;
  }

  @Override
  public void check(CheckedCall call) {
    if (!call.name().equals("block_image_update")) {
      return;
    }
    Optional<String> name = call.valueInside("package_extract_file", Parameter.TRANSFER_LIST);
    Optional<PackageEntry> entry = name.flatMap(this::stored);
    if (entry.isEmpty()
        || !checked.add(
            List.of(name, call.value(Parameter.DEVICE), call.value(Parameter.NEW_DATA)))) {
      return;
    }
    Expression where = call.argument(Parameter.TRANSFER_LIST).orElseThrow().node();
    try {
      TransferList list = TransferList.read(contents, entry.get());
      objection(call.updater(), entry.get(), list)
          .ifPresent(problem -> call.error(Check.TRANSFER_LIST, where, problem));
      checkPartition(call, list);
      checkPatchData(call, list);
      checkNewData(call, list);
    } catch (IOException e) {
      call.error(Check.TRANSFER_LIST, where, Findings.sentence(e) + " The update fails.");
    }
  }

  private static Optional<String> objection(
      UpdaterProfile updater, PackageEntry entry, TransferList list) {
    Optional<String> ofVersion =
        Stream.of(Release.values())
                .filter(updater.releases()::contains)
                .anyMatch(release -> list.objection(release).isEmpty())
            ? Optional.empty()
            : list.objection(updater.release());
    return ofVersion.or(
        () -> list.firstFault().map(fault -> entry.name() + ":" + fault + HALF_WRITTEN));
  }

  private void checkPartition(CheckedCall call, TransferList list) {
    Optional<Long> size =
        call.device()
            .flatMap(device -> call.value(Parameter.DEVICE).flatMap(device::volumeAt))
            .map(DeviceView.Volume::size)
            .or(() -> call.valueInside("map_partition", Parameter.DEVICE).flatMap(logical::sizeOf));
    if (size.isPresent() && list.targetEnd() > size.get() / BLOCK_SIZE) {
      call.error(
          Check.IMAGE_TOO_LARGE,
          call.argument(Parameter.DEVICE).orElseThrow().node(),
          "The transfer list needs a partition of %d blocks, %s more than this one holds."
                  .formatted(
                      list.targetEnd(), Sizes.describe(list.targetEnd() * BLOCK_SIZE - size.get()))
              + HALF_WRITTEN);
    }
  }

  private void checkPatchData(CheckedCall call, TransferList list) {
    Optional<PackageEntry> entry = call.value(Parameter.PATCH_DATA).flatMap(this::stored);
    long needed =
        list.commands()
            .mapToLong(
                command ->
                    command instanceof TransferCommand.Diff diff
                        ? diff.patchOffset() + diff.patchLength()
                        : 0)
            .max()
            .orElse(0);
    if (entry.isEmpty() || needed == 0) {
      return;
    }
    Expression where = call.argument(Parameter.PATCH_DATA).orElseThrow().node();
    if (entry.get().size() < needed) {
      call.error(
          Check.TRANSFER_LIST,
          where,
          "The list needs %d bytes of patch data; the entry has %d."
                  .formatted(needed, entry.get().size())
              + HALF_WRITTEN);
    } else if (!entry.get().stored()) {
      call.error(
          Check.TRANSFER_LIST,
          where,
          "A phone reads patch data in place, so the zip must store this entry uncompressed."
              + HALF_WRITTEN);
    }
  }

  private void checkNewData(CheckedCall call, TransferList list) throws IOException {
    Optional<PackageEntry> entry = call.value(Parameter.NEW_DATA).flatMap(this::stored);
    if (entry.isEmpty()) {
      return;
    }
    Expression where = call.argument(Parameter.NEW_DATA).orElseThrow().node();
    boolean brotli = entry.get().name().endsWith(EntryNames.BROTLI_SUFFIX);
    if (brotli && !READS_BROTLI.contains(call.updater().release())) {
      call.error(
          Check.TRANSFER_LIST,
          where,
          "Updaters before 8.1 do not expand Brotli data, so they write the compressed bytes."
              + HALF_WRITTEN);
    } else if (!brotli || thorough || entry.get().size() <= QUICK_BROTLI_BYTES) {
      long needed = list.newBlocks();
      long blocks = brotli ? expandedBlocks(entry.get(), needed) : entry.get().size() / BLOCK_SIZE;
      if (blocks < needed) {
        call.error(
            Check.TRANSFER_LIST,
            where,
            "The list needs %s of new data; the entry has %d."
                    .formatted(Plural.of(needed, "block"), blocks)
                + HALF_WRITTEN);
      } else if (blocks > needed) {
        call.warn(
            Check.TRANSFER_LIST,
            where,
            "The list uses only %s of new data, and a phone ignores the rest of the entry. Do both come from one image?"
                .formatted(Plural.of(needed, "block")));
      }
    }
  }

  /** Counts no further than one block past what is needed, however far the data would expand. */
  private long expandedBlocks(PackageEntry entry, long needed) throws IOException {
    long enough =
        Math.min(needed + 1, PackageContents.MAX_EXPANDED_BYTES / BLOCK_SIZE) * BLOCK_SIZE;
    byte[] buffer = new byte[64 * BLOCK_SIZE];
    long total = 0;
    try (InputStream data = NewData.open(contents, entry)) {
      for (int read = 0; read >= 0 && total < enough; read = data.read(buffer)) {
        total += read;
      }
    }
    return total / BLOCK_SIZE;
  }

  /** Finds an entry that exists already, rather than being made when the folder is packed. */
  private Optional<PackageEntry> stored(String name) {
    return contents.find(name).filter(entry -> !entry.isGenerated());
  }
}
