package org.recoveryworkbench.ota.internal;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import org.recoveryworkbench.ota.internal.block.Fec;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.MemoryDevice;

/** Seeded images, and edits of them such as a new build makes. */
public final class TestImages {
  private TestImages() {}

  /** Returns blocks of which some are random, some compress well and some are zero. */
  public static byte[] image(Random random, int blocks) {
    byte[] image = new byte[blocks * BLOCK_SIZE];
    for (int block = 0; block < blocks; block++) {
      int values = new int[] {1, 4, 256, 256}[random.nextInt(4)];
      for (int i = 0; i < BLOCK_SIZE; i++) {
        image[block * BLOCK_SIZE + i] = (byte) random.nextInt(values);
      }
    }
    return image;
  }

  /** Returns the image followed by parity with two roots, and a block with libfec's header. */
  public static byte[] withErrorCorrection(byte[] image) throws IOException {
    Fec fec = Fec.of(ByteSource.of(image), 2);
    byte[] parity = new byte[(int) fec.parityBytes()];
    fec.write(new MemoryDevice(parity), Progress.NONE);
    ByteBuffer partition =
        ByteBuffer.allocate(image.length + parity.length + BLOCK_SIZE)
            .order(ByteOrder.LITTLE_ENDIAN);
    partition.put(image).put(parity).putInt(0xFECFECFE).putInt(0).putInt(60).putInt(2);
    return partition
        .putInt(parity.length)
        .putLong(image.length)
        .put(Digest.SHA_256.of(parity))
        .array();
  }

  /** Returns the image with runs of blocks swapped, copied, replaced and touched up. */
  public static byte[] edited(Random random, byte[] image) {
    byte[] edited = image.clone();
    int blocks = image.length / BLOCK_SIZE;
    for (int edit = 0; edit < 8; edit++) {
      int length = (1 + random.nextInt(blocks / 3)) * BLOCK_SIZE;
      int from = random.nextInt(blocks - length / BLOCK_SIZE) * BLOCK_SIZE;
      int to = random.nextInt(blocks - length / BLOCK_SIZE) * BLOCK_SIZE;
      System.arraycopy(image, from, edited, to, length);
      System.arraycopy(image, to, edited, from, length);
    }
    for (int edit = 0; edit < 6; edit++) {
      edited[random.nextInt(edited.length)]++;
    }
    System.arraycopy(
        image(random, 2), 0, edited, random.nextInt(blocks - 2) * BLOCK_SIZE, 2 * BLOCK_SIZE);
    return edited;
  }
}
