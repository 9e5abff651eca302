package org.recoveryworkbench.engine.internal.updater.block;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.util.Optional;
import org.recoveryworkbench.engine.internal.updater.process.CacheSpace;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterTrait;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.storage.internal.block.ByteSource;

/** The stashes of one partition, as files on /cache that outlast a power cut. */
final class StashFolder implements Stashes {
  private static final String PARTIAL = ".partial";

  private final UpdaterProcess process;
  private final FileTree files;
  private final String folder;

  StashFolder(UpdaterProcess process, String folder) {
    this.process = process;
    this.files = process.files();
    this.folder = folder;
  }

  /**
   * Makes the folder, or tidies the one that an earlier attempt left, and makes room for the rest.
   *
   * @return whether the folder is new
   */
  boolean prepare(long mostBlocks) throws IOException {
    boolean isNew = !files.exists(folder);
    long stashed = 0;
    process.console().log((isNew ? "creating stash " : "using existing stash ") + folder);
    if (isNew) {
      files.createDirectories(folder, 0700);
      giveToSystem(folder);
    }
    for (String file : process.storage().filesIn(folder)) {
      if (file.endsWith(PARTIAL)) {
        files.delete(file);
      } else {
        stashed += files.read(file).size();
      }
    }
    new CacheSpace(process).require(Math.max(0, mostBlocks * BLOCK_SIZE - stashed));
    return isNew;
  }

  @Override
  public Optional<ByteSource> find(String id) throws IOException {
    boolean sound =
        files
            .status(fileOf(id))
            .filter(file -> file.isFile() && file.size() % BLOCK_SIZE == 0)
            .isPresent();
    return sound ? Optional.of(files.read(fileOf(id))) : Optional.empty();
  }

  /** A stash gets its name only when it is whole. */
  @Override
  public void save(String id, ByteSource blocks) throws IOException {
    process
        .console()
        .log(" writing %d blocks to %s".formatted(blocks.size() / BLOCK_SIZE, fileOf(id)));
    files.write(fileOf(id) + PARTIAL, blocks.stream(), 0600);
    giveToSystem(fileOf(id) + PARTIAL);
    files.rename(fileOf(id) + PARTIAL, fileOf(id));
  }

  @Override
  public void free(String id) throws IOException {
    if (process.storage().unlink(fileOf(id))) {
      process.console().log("deleting " + fileOf(id));
    }
  }

  void delete() throws IOException {
    process.console().log("deleting stash " + folder);
    if (files.exists(folder)) {
      files.deleteTree(folder);
    }
  }

  private void giveToSystem(String path) throws IOException {
    if (process.has(UpdaterTrait.GIVES_STASHES_TO_SYSTEM)) {
      files.setOwner(path, Storage.SYSTEM_USER, Storage.SYSTEM_USER);
    }
  }

  private String fileOf(String id) {
    return MountTable.child(folder, id);
  }
}
