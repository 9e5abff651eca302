package org.recoveryworkbench.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick, repeatable part of fuzzing: the same mutations of each target's seeds every time. */
class SeededFuzzTest {
  private static final int MUTANTS = 200;
  private static final String SUFFIX = "FuzzTarget.class";
  private static final byte[] EDGE_BYTES = {0, 1, 0x7F, -128, -1, '\n', ' ', ',', '-', '9', '"'};

  static List<String> targets() throws Exception {
    Path classes = Path.of(FuzzTarget.class.getResource(SUFFIX).toURI()).getParent();
    try (Stream<Path> files = Files.list(classes)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(SUFFIX) && !name.equals(SUFFIX))
          .map(name -> name.replace(SUFFIX, ""))
          .filter(name -> name.contains(System.getProperty("rwb.fuzz", "")))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("targets")
  void damagedInputIsReadOrRefusedCleanly(String name) throws Exception {
    FuzzTarget target = FuzzEntry.create(name);
    List<byte[]> seeds = target.seeds();
    for (byte[] seed : seeds) {
      assertTrue(FuzzEntry.isAccepted(target, seed.clone()), "a seed is valid input");
    }
    Random random = new Random(name.hashCode());
    for (int i = 0; i < MUTANTS; i++) {
      byte[] mutant = mutate(seeds.get(i % seeds.size()), random);
      assertDoesNotThrow(() -> FuzzEntry.isAccepted(target, mutant), name + " mutant " + i);
    }
  }

  private static byte[] mutate(byte[] seed, Random random) {
    byte[] bytes =
        Arrays.copyOf(seed, random.nextInt(8) == 0 ? random.nextInt(seed.length + 1) : seed.length);
    for (int edits = 1 + random.nextInt(4); edits > 0 && bytes.length > 0; edits--) {
      int at = positionOfContent(bytes, random);
      switch (random.nextInt(3)) {
        case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        case 1 -> bytes[at] = EDGE_BYTES[random.nextInt(EDGE_BYTES.length)];
        default -> {
          int from = random.nextInt(bytes.length);
          int length = Math.min(1 + random.nextInt(16), bytes.length - Math.max(at, from));
          System.arraycopy(bytes, from, bytes, at, length);
        }
      }
    }
    return bytes;
  }

  /** Images are mostly zeros, and damage there shows nothing. */
  private static int positionOfContent(byte[] bytes, Random random) {
    int at = random.nextInt(bytes.length);
    for (int tries = 0; tries < 5000 && bytes[at] == 0; tries++) {
      at = random.nextInt(bytes.length);
    }
    return Math.min(at + random.nextInt(3), bytes.length - 1);
  }
}
