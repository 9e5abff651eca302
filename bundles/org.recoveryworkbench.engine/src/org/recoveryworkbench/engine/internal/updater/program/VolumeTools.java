package org.recoveryworkbench.engine.internal.updater.program;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.changes.FileFacts;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.vfs.MountTable;
import org.recoveryworkbench.storage.internal.ext4.Ext4;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.storage.internal.fs.FileSystem;
import org.recoveryworkbench.storage.internal.fs.FileSystems;
import org.recoveryworkbench.storage.internal.fs.Tuning;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** The tools that make, check, grow and tune a file system. */
final class VolumeTools {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})([sKkMmGg]?)|\\d{10,13}");
  private static final int LOG_BLOCK_SIZE_OFFSET = 0x418;
  private static final int ERRORS_LEFT = 4;
  private static final int CANNOT_CHECK = 8;

  private final UpdaterProcess process;
  private final Kernel kernel;
  private final Storage storage;

  VolumeTools(UpdaterProcess process) {
    this.process = process;
    this.kernel = process.kernel();
    this.storage = process.storage();
  }

  void addTo(Map<String, Model> models) {
    models.put("mke2fs", arguments -> makeExt("ext2", arguments));
    for (String type : Ext4.TYPES) {
      models.put("mkfs." + type, arguments -> makeExt(type, arguments));
    }
    models.put("make_ext4fs", this::makeAndroidExt4);
    models.put("e2fsck", this::check);
    models.put("resize2fs", this::resize);
    models.put("tune2fs", this::tune);
  }

  private void makeExt(String defaultType, List<String> arguments) throws IOException, NotModelled {
    CommandLine line = CommandLine.parse(arguments, "t:b:L:U:jFqvO:E:I:N:i:m:M:T:");
    List<String> operands = line.operands(1);
    Partition partition = unmounted(operands.get(0));
    long blockSize = bytes(line.value('b').orElse("1024"), 1);
    long size = operands.size() > 1 ? bytes(operands.get(1), blockSize) : partition.size();
    String type = line.value('t').orElse(line.has("j") ? "ext3" : defaultType);
    if (!Ext4.TYPES.contains(type)) {
      throw new InputException("It makes ext2, ext3 and ext4, not %s.".formatted(type));
    }
    make(partition, type, size, line);
    if (line.has("OEINi")) {
      process
          .diagnosis()
          .assume(
              "%s is formatted with the simulator's own features and inode count, not with those that mke2fs is asked for."
                  .formatted(partition.name()));
    }
  }

  private void makeAndroidExt4(List<String> arguments) throws IOException, NotModelled {
    CommandLine line = CommandLine.parse(arguments, "l:a:S:L:wJ");
    if (line.operands(1).size() > 1) {
      throw new NotModelled("make_ext4fs with a folder to copy");
    }
    Partition partition = partition(line.operands(1).get(0));
    String length = line.value('l').orElse("-0");
    make(
        partition,
        "ext4",
        length.startsWith("-")
            ? partition.size() - bytes(length.substring(1), 1)
            : bytes(length, 1),
        line);
  }

  private void make(Partition partition, String type, long size, CommandLine line)
      throws IOException, NotModelled {
    Tuning names =
        new Tuning(line.value('L'), uuid(line), OptionalInt.empty(), OptionalInt.empty());
    storage.format(partition, type, size);
    if (line.has("LU")) {
      tune(partition, names);
    }
  }

  /** Reads all that the tree leads to. Bitmaps and counts are not compared, and nothing mended. */
  private void check(List<String> arguments) throws IOException, NotModelled {
    CommandLine line = CommandLine.parse(arguments, "fypanvDC:E:");
    String path = line.operands(1).get(0);
    Partition partition;
    try {
      partition = holdingExt(line.has("n") ? partition(path) : unmounted(path));
    } catch (InputException e) {
      throw new ProgramFailure(CANNOT_CHECK, Failures.describe(e));
    }
    try {
      readAll(FileSystems.open(partition.device(), kernel.machine().clock()));
    } catch (VolumeException e) {
      if (!line.has("n")) {
        process
            .diagnosis()
            .assume("e2fsck is taken not to mend %s; a phone's might.".formatted(partition.name()));
      }
      throw new ProgramFailure(ERRORS_LEFT, partition.name() + ": " + Failures.describe(e));
    }
  }

  private void readAll(FileSystem volume) throws IOException {
    Deque<String> pending = new ArrayDeque<>(List.of("/"));
    while (!pending.isEmpty()) {
      kernel.machine().gate().checkRunning();
      String path = pending.pop();
      FileStatus.Kind kind =
          FileFacts.read(volume, path).map(FileFacts::kind).orElse(FileStatus.Kind.SPECIAL);
      if (kind == FileStatus.Kind.DIRECTORY) {
        volume.list(path).forEach(name -> pending.push(MountTable.child(path, name)));
      } else if (kind == FileStatus.Kind.FILE) {
        volume.extents(path);
      }
    }
  }

  private void resize(List<String> arguments) throws IOException, NotModelled {
    List<String> operands = CommandLine.parse(arguments, "fpF").operands(1);
    Partition partition = holdingExt(partition(operands.get(0)));
    long blockSize = Sizes.KIB << partition.device().readBytes(LOG_BLOCK_SIZE_OFFSET, 1)[0];
    long size = operands.size() > 1 ? bytes(operands.get(1), blockSize) : partition.size();
    try {
      kernel.maintain(
          partition,
          "resize the file system of " + partition.name(),
          () -> FileSystems.grow(partition.device(), size, kernel.machine().clock()));
    } catch (VolumeException e) {
      if (e.errno() == Errno.EOPNOTSUPP) {
        throw new NotModelled("a resize that shrinks a file system or moves its tables");
      }
      throw e;
    }
  }

  private void tune(List<String> arguments) throws IOException, NotModelled {
    CommandLine line = CommandLine.parse(arguments, "L:U:C:c:lf");
    Tuning tuning = new Tuning(line.value('L'), uuid(line), count(line, 'C'), count(line, 'c'));
    Partition partition = holdingExt(partition(line.operands(1).get(0)));
    if (line.has("LUCc")) {
      tune(partition, tuning);
    }
  }

  private void tune(Partition partition, Tuning tuning) throws IOException {
    kernel.maintain(
        partition,
        "tune the file system of " + partition.name(),
        () -> FileSystems.tune(partition.device(), tuning, kernel.machine().clock()));
  }

  private static Optional<UUID> uuid(CommandLine line) throws NotModelled {
    Optional<String> text = line.value('U');
    if (text.isPresent()
        && !text.get().matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){4}\\p{XDigit}{8}")) {
      throw new NotModelled("-U " + text.get());
    }
    return text.map(UUID::fromString);
  }

  private static OptionalInt count(CommandLine line, char option) throws InputException {
    Optional<String> text = line.value(option);
    if (text.isPresent() && !text.get().matches("-1|\\d{1,4}")) {
      throw new InputException("'%s' is not a mount count.".formatted(text.get()));
    }
    return text.stream().mapToInt(Integer::parseInt).findFirst();
  }

  /** Reads a size, which counts units unless a letter says otherwise. */
  private static long bytes(String text, long unit) throws InputException {
    Matcher size = SIZE.matcher(text);
    if (!size.matches()) {
      throw new InputException("'%s' is not a size.".formatted(text));
    }
    return switch (Objects.requireNonNullElse(size.group(2), "")) {
      case "" -> Long.parseLong(text) * unit;
      case "s" -> Long.parseLong(size.group(1)) * 512;
      default -> Sizes.parse(text.toUpperCase(Locale.ROOT));
    };
  }

  private Partition partition(String path) throws IOException, NotModelled {
    Optional<Partition> partition = kernel.partitionAt(path);
    if (partition.isPresent()) {
      return partition.get();
    }
    if (kernel.files().status(path).filter(FileStatus::isFile).isPresent()) {
      throw new NotModelled("a file system inside a file");
    }
    throw storage.missing(path);
  }

  private Partition unmounted(String path) throws IOException, NotModelled {
    Partition partition = partition(path);
    if (!kernel.mountsOf(partition).isEmpty()) {
      throw new InputException(path + " is mounted. Unmount it first.");
    }
    return partition;
  }

  private static Partition holdingExt(Partition partition) throws IOException {
    if (FileSystems.probe(partition.device()).filter(Ext4.TYPES::contains).isEmpty()) {
      throw new InputException(partition.name() + " holds no ext2, ext3 or ext4.");
    }
    return partition;
  }
}
