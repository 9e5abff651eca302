package org.recoveryworkbench.storage.internal.layer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Resources;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.block.HostFile;

class LayerStoreTest {
  private static final int SIZE = 40 * 4096 + 100;
  private static final byte[] IMAGE = randomBytes(new Random(0), 30 * 4096 + 7);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void runsSnapshotsAndMergesShowWhatAnArrayWould(long seed) throws IOException {
    Random random = new Random(seed);
    byte[] expected = Arrays.copyOf(IMAGE, SIZE);
    List<byte[]> snapshots = new ArrayList<>();
    for (int run = 0; run < 25; run++) {
      LayerStore store = new LayerStore(folder);
      store.compact();
      try (Resources opened = new Resources()) {
        Overlay device = begin(store, opened);
        for (int writes = random.nextInt(6); writes > 0; writes--) {
          change(device, expected, random);
        }
        assertArrayEquals(expected, device.readBytes(0, SIZE));
      }
      if (random.nextInt(5) == 0) {
        store.takeSnapshot("s" + snapshots.size());
        snapshots.add(expected.clone());
      } else if (random.nextInt(5) == 0 && !snapshots.isEmpty()) {
        int chosen = random.nextInt(snapshots.size());
        store.restoreSnapshot("s" + chosen);
        expected = snapshots.get(chosen).clone();
      }
      assertArrayEquals(expected, stored());
    }
  }

  @Test
  void runsWithoutSnapshotsLeaveTwoLayersAtMost() throws IOException {
    for (int run = 0; run < 5; run++) {
      LayerStore store = new LayerStore(folder);
      store.compact();
      try (Resources opened = new Resources()) {
        begin(store, opened).write(run * 4096L, new byte[] {1});
      }
    }

    assertEquals(List.of("4", "5", "layers.conf"), Folders.names(folder));
  }

  @Test
  void anAtomicWriteThatWasCutAfterItsJournalIsSeenWhole() throws IOException {
    try (Resources opened = new Resources()) {
      begin(new LayerStore(folder), opened)
          .writeAtomically(
              List.of(
                  new BlockDevice.Write(0, new byte[] {7}),
                  new BlockDevice.Write(8192, new byte[] {9})));
    }
    try (HostFile file = HostFile.openForWriting(folder.resolve("1/system.blocks"))) {
      file.write(12, new byte[] {2});
      file.zero(4096, 4 * 4096);
    }
    byte[] expected = Arrays.copyOf(IMAGE, SIZE);
    expected[0] = 7;
    expected[8192] = 9;

    assertArrayEquals(expected, stored());
    try (Resources opened = new Resources()) {
      begin(new LayerStore(folder), opened).write(1, new byte[] {expected[1]});
    }
    new LayerStore(folder).compact();
    assertArrayEquals(expected, stored());
  }

  @Test
  void writtenBlocksAreListedWithZeroedOnes() throws IOException {
    try (Overlay device = Overlay.blank(5L << 30)) {
      device.write(4095, new byte[] {1, 2});
      device.zero(8192, 4096);
      device.write((5L << 30) - 1, new byte[] {3});

      assertEquals(
          List.of(new Overlay.BlockRange(0, 3), new Overlay.BlockRange(1_310_719, 1_310_720)),
          device.writtenBlocks());
    }
  }

  @Test
  void aDamagedLayerIsNamed() throws IOException {
    try (Resources opened = new Resources()) {
      begin(new LayerStore(folder), opened).write(0, new byte[] {1});
    }
    Files.writeString(folder.resolve("1/system.blocks"), "junk");

    assertTrue(
        assertThrows(InputException.class, this::stored)
            .getMessage()
            .contains("system.blocks is damaged"));
  }

  private static Overlay begin(LayerStore store, Resources opened) throws IOException {
    ByteSource current = store.read("system", ByteSource.of(IMAGE), SIZE, opened);
    LayerStore.Layer layer = store.newLayer();
    layer.push();
    return opened.add(layer.over("system", current, SIZE));
  }

  private byte[] stored() throws IOException {
    try (Resources opened = new Resources()) {
      ByteSource current =
          new LayerStore(folder).read("system", ByteSource.of(IMAGE), SIZE, opened);
      return opened.add(Overlay.scratch(current, SIZE)).readBytes(0, SIZE);
    }
  }

  private static void change(BlockDevice device, byte[] model, Random random) throws IOException {
    int at = random.nextInt(SIZE);
    int kind = random.nextInt(4);
    int length = random.nextInt(Math.min(SIZE - at, 60_000) + 1);
    byte[] data = kind < 2 ? new byte[length] : randomBytes(random, length);
    switch (kind) {
      case 0 -> device.zero(at, length);
      case 2 -> device.writeAtomically(List.of(new BlockDevice.Write(at, data)));
      default -> device.write(at, data);
    }
    System.arraycopy(data, 0, model, at, length);
  }

  private static byte[] randomBytes(Random random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return bytes;
  }
}
