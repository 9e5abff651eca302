package org.recoveryworkbench.storage.internal.ext4;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.Tuning;
import org.recoveryworkbench.storage.internal.vfs.Refusal;
import org.recoveryworkbench.storage.internal.vfs.Struct;

/** Changes the settings in a superblock, as tune2fs does. */
final class Tuner {
  private static final int LABEL = 0x78;
  private static final int FIELD_SIZE = 16;
  private static final int NO_LIMIT = -1;

  private final Volume volume;

  Tuner(Volume volume) {
    this.volume = volume;
  }

  void apply(Tuning tuning) throws IOException {
    Optional<String> whyReadOnly = volume.superblock.whyReadOnly();
    if (whyReadOnly.isPresent()) {
      throw new Refusal(Errno.EROFS, whyReadOnly.get());
    }
    volume.editSuperblock(
        superblock -> {
          Struct fields = superblock.fields();
          tuning
              .label()
              .ifPresent(
                  label -> fields.put(LABEL, Arrays.copyOf(ByteText.encode(label), FIELD_SIZE)));
          tuning.uuid().ifPresent(uuid -> setUuid(superblock, uuid));
          tuning.mountCount().ifPresent(count -> fields.put16(Superblock.MOUNT_COUNT, count));
          tuning
              .maxMountCount()
              .ifPresent(
                  count -> fields.put16(Superblock.MAX_MOUNT_COUNT, count == 0 ? NO_LIMIT : count));
        });
    if (tuning.uuid().isPresent()) {
      resealGroups();
    }
    volume.commit();
  }

  /** All checksums start from the UUID, unless the superblock keeps their seed. */
  private void setUuid(Superblock superblock, UUID uuid) {
    if (volume.checksums.enabled()) {
      superblock.set(Feature.METADATA_CSUM_SEED, true);
      superblock.fields().put32(Superblock.CHECKSUM_SEED, volume.checksums.seed());
    }
    ByteBuffer bytes = ByteBuffer.allocate(FIELD_SIZE);
    bytes.putLong(uuid.getMostSignificantBits()).putLong(uuid.getLeastSignificantBits());
    superblock.fields().put(Superblock.UUID, bytes.array());
  }

  private void resealGroups() throws IOException {
    Superblock tuned = new Superblock(volume.transaction.get(Superblock.POSITION, Superblock.SIZE));
    Groups resealed = new Groups(tuned, volume.transaction, volume.checksums);
    for (long group = 0; group < tuned.groupCount(); group++) {
      resealed.write(volume.groups.read(group));
    }
  }
}
