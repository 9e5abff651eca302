package org.recoveryworkbench.ota.internal;

import static org.recoveryworkbench.storage.internal.block.BlockDevice.BLOCK_SIZE;

import java.util.Random;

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
