package org.recoveryworkbench.storage.internal.fs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.recoveryworkbench.storage.internal.fs.FileStatus.Kind;

/** Changes a volume at random, and keeps a plain model of what it must hold. */
public final class RandomSession {
  /** A file, directory or link of the model. A link's content is its target. */
  public static final class Node {
    public final Kind kind;
    public final SortedMap<String, byte[]> attributes = new TreeMap<>();
    public byte[] content = {};
    public int mode;
    public int uid;
    public int gid;

    Node(Kind kind, int mode) {
      this.kind = kind;
      this.mode = mode;
    }
  }

  public static final String TOP = "/top";

  private static final List<String> ATTRIBUTES =
      List.of("security.selinux", "security.capability", "user.a", "user.note", "trusted.x");

  private final TreeMap<String, Node> model = new TreeMap<>();
  private final FileSystem volume;
  private final Random random;
  private final boolean unix;

  public RandomSession(FileSystem volume, long seed) throws IOException {
    this.volume = volume;
    random = new Random(seed);
    unix = !volume.type().equals("vfat");
    volume.createDirectory(TOP, 0755);
    model.put(TOP, new Node(Kind.DIRECTORY, 0755));
  }

  public SortedMap<String, Node> model() {
    return model;
  }

  /** Takes steps. One that finds the volume full must change nothing, so the model skips it. */
  public void run(int steps) throws IOException {
    for (int i = 0; i < steps; i++) {
      try {
        step();
      } catch (VolumeException e) {
        if (e.errno() != Errno.ENOSPC) {
          throw e;
        }
      }
    }
  }

  /** Asserts that a volume shows just what the model holds. */
  public void assertShownBy(FileSystem shown) throws IOException {
    for (Map.Entry<String, Node> entry : model.entrySet()) {
      String path = entry.getKey();
      Node node = entry.getValue();
      FileStatus status = shown.status(path).orElseThrow();
      assertEquals(node.kind, status.kind(), path);
      switch (node.kind) {
        case FILE -> assertArrayEquals(node.content, Images.read(shown, path), path);
        case LINK -> assertEquals(new String(node.content, UTF_8), shown.readLink(path));
        default -> assertEquals(children(path), shown.list(path));
      }
      if (unix) {
        assertEquals(
            List.of(node.mode, node.uid, node.gid),
            List.of(status.mode(), status.uid(), status.gid()),
            path);
        SortedMap<String, byte[]> found = shown.attributes(path);
        assertEquals(node.attributes.keySet(), found.keySet(), path);
        node.attributes.forEach((name, value) -> assertArrayEquals(value, found.get(name), path));
      }
    }
  }

  public List<String> children(String directory) {
    return below(directory).keySet().stream()
        .map(path -> path.substring(directory.length() + 1))
        .filter(name -> !name.contains("/"))
        .toList();
  }

  private void step() throws IOException {
    switch (random.nextInt(unix ? 20 : 15)) {
      case 0, 1, 2, 3 -> create(Kind.FILE);
      case 4 -> create(Kind.DIRECTORY);
      case 5, 6, 7, 8, 9 -> write(pick(Kind.FILE));
      case 10 -> truncate(pick(Kind.FILE));
      case 11, 12 -> delete(pickAny());
      case 13, 14 -> rename(pickAny(), random.nextInt(3) == 0 ? pickAny() : newPath());
      case 15 -> create(Kind.LINK);
      case 16 -> setOwnerAndMode(pickAny());
      default -> changeAttribute(pickAny());
    }
  }

  private void create(Kind kind) throws IOException {
    String path = newPath();
    Node node = new Node(kind, kind == Kind.LINK ? 0777 : 0700 | random.nextInt(0100));
    switch (kind) {
      case FILE -> volume.createFile(path, node.mode);
      case DIRECTORY -> volume.createDirectory(path, node.mode);
      default -> {
        node.content =
            "t"
                .repeat(random.nextBoolean() ? 57 + random.nextInt(6) : 1 + random.nextInt(900))
                .getBytes(UTF_8);
        volume.createLink(path, new String(node.content, UTF_8));
      }
    }
    model.put(path, node);
  }

  private void write(String path) throws IOException {
    Node node = model.get(path);
    if (node.kind == Kind.FILE) {
      int position = random.nextBoolean() ? node.content.length : size();
      byte[] data = Images.randomBytes(random.nextLong(), 1 + size());
      volume.write(path, position, ByteBuffer.wrap(data));
      node.content =
          Arrays.copyOf(node.content, Math.max(node.content.length, position + data.length));
      System.arraycopy(data, 0, node.content, position, data.length);
    }
  }

  private void truncate(String path) throws IOException {
    Node node = model.get(path);
    if (node.kind == Kind.FILE) {
      int size = size();
      volume.truncate(path, size);
      node.content = Arrays.copyOf(node.content, size);
    }
  }

  private void delete(String path) throws IOException {
    if (!below(path).isEmpty()) {
      Images.assertRefused(Errno.ENOTEMPTY, () -> volume.delete(path));
    } else if (!path.equals(TOP)) {
      volume.delete(path);
      model.remove(path);
    }
  }

  private void rename(String from, String to) throws IOException {
    Node replaced = model.get(to);
    boolean clash =
        replaced != null
            && (replaced.kind == Kind.DIRECTORY) != (model.get(from).kind == Kind.DIRECTORY);
    if (from.equals(to)) {
      volume.rename(from, to);
    } else if (clash || to.startsWith(from + "/") || !below(to).isEmpty()) {
      assertThrows(VolumeException.class, () -> volume.rename(from, to));
    } else {
      volume.rename(from, to);
      model.put(to, model.remove(from));
      for (String path : List.copyOf(below(from).keySet())) {
        model.put(to + path.substring(from.length()), model.remove(path));
      }
    }
  }

  private void setOwnerAndMode(String path) throws IOException {
    Node node = model.get(path);
    node.uid = random.nextInt(100_000);
    node.gid = random.nextInt(100_000);
    node.mode = 0700 | random.nextInt(010000);
    volume.setOwner(path, node.uid, node.gid);
    volume.setMode(path, node.mode);
  }

  private void changeAttribute(String path) throws IOException {
    String name = ATTRIBUTES.get(random.nextInt(ATTRIBUTES.size()));
    if (random.nextInt(4) == 0) {
      volume.removeAttribute(path, name);
      model.get(path).attributes.remove(name);
    } else {
      byte[] value =
          Images.randomBytes(random.nextLong(), random.nextInt(random.nextBoolean() ? 40 : 400));
      volume.setAttribute(path, name, value);
      model.get(path).attributes.put(name, value);
    }
  }

  private int size() {
    return random.nextInt(1 << random.nextInt(20));
  }

  private String newPath() {
    String parent = random.nextBoolean() ? TOP : pick(Kind.DIRECTORY);
    String name = Long.toHexString(random.nextLong());
    name =
        switch (random.nextInt(4)) {
          case 0 -> name.substring(0, 8).toUpperCase(Locale.ROOT) + ".TXT";
          case 1 -> name + "-Long".repeat(random.nextInt(40));
          default -> name;
        };
    return (parent.length() < 300 ? parent : TOP) + "/" + name;
  }

  private String pickAny() {
    return List.copyOf(model.keySet()).get(random.nextInt(model.size()));
  }

  /** Returns a path of some kind, or the top if there is none. Early paths are hit more often. */
  private String pick(Kind kind) {
    List<String> paths =
        model.keySet().stream().filter(path -> model.get(path).kind == kind).toList();
    return paths.isEmpty() ? TOP : paths.get(random.nextInt(1 + random.nextInt(paths.size())));
  }

  private SortedMap<String, Node> below(String directory) {
    return model.subMap(directory + "/", directory + "0");
  }
}
