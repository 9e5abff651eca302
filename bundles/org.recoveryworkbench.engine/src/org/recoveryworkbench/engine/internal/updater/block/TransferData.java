package org.recoveryworkbench.engine.internal.updater.block;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.core.internal.Resources;
import org.recoveryworkbench.engine.internal.machine.Medium;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.block.NewData;
import org.recoveryworkbench.ota.internal.block.TransferCommand;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/**
 * The two entries from which a transfer list takes its data. Neither is opened until it is needed.
 */
final class TransferData implements Closeable {
  private final UpdaterProcess process;
  private final PackageEntry newData;
  private final PackageEntry patchData;
  private final Resources opened = new Resources();
  private Optional<InputStream> stream = Optional.empty();
  private byte[] chunk = new byte[0];
  private long taken;

  TransferData(UpdaterProcess process, PackageEntry newData, PackageEntry patchData) {
    this.process = process;
    this.newData = newData;
    this.patchData = patchData;
  }

  /**
   * Fills a target with the next new data, which another thread decodes meanwhile.
   *
   * @param neededBlocks what the whole list takes, for the message if the data ends early
   */
  void writeNew(BlockDevice target, long neededBlocks) throws IOException {
    if (stream.isEmpty()) {
      stream = Optional.of(opened.add(openNewData()));
      chunk = new byte[(int) Math.min(Storage.CHUNK_BYTES, neededBlocks * BLOCK_SIZE)];
    }
    long written = Storage.fill(target, stream.get(), chunk);
    taken += written;
    if (written < target.size()) {
      process.console().log("missing %d bytes of new data".formatted(target.size() - written));
      String advice =
          isBrotli() && !process.has(UpdaterTrait.READS_BROTLI)
              ? " Updaters before Android 8.1 do not decode Brotli."
              : "";
      throw new InputException(
          "The list needs %s of new data; %s has %d.%s"
              .formatted(
                  Plural.of(neededBlocks, "block"), newData.name(), taken / BLOCK_SIZE, advice));
    }
  }

  ByteSource patch(TransferCommand.Diff diff) throws IOException {
    ByteSource all = process.zip().storedContent(patchData);
    if (diff.patchOffset() > all.size() - diff.patchLength()) {
      throw new InputException(
          "Its patch of %d bytes at offset %d lies past the end of %s, which has %d."
              .formatted(diff.patchLength(), diff.patchOffset(), patchData.name(), all.size()));
    }
    return all.slice(diff.patchOffset(), diff.patchLength());
  }

  @Override
  public void close() throws IOException {
    opened.close();
  }

  private InputStream openNewData() throws IOException {
    boolean decodes = isBrotli() && process.has(UpdaterTrait.READS_BROTLI);
    Optional<Medium> medium = process.kernel().machine().medium();
    Optional<InputStream> started =
        decodes && medium.isPresent()
            ? medium.get().headStart().claim(process.zip(), newData)
            : Optional.empty();
    return started.isPresent() ? started.get() : NewData.open(process.zip(), newData, decodes);
  }

  private boolean isBrotli() {
    return newData.name().endsWith(EntryNames.BROTLI_SUFFIX);
  }
}
