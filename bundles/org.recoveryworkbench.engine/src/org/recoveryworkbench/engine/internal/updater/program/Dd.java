package org.recoveryworkbench.engine.internal.updater.program;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.device.Partition;
import org.recoveryworkbench.engine.internal.updater.process.Buffers;
import org.recoveryworkbench.engine.internal.updater.process.Storage;
import org.recoveryworkbench.engine.internal.updater.process.UpdaterProcess;
import org.recoveryworkbench.engine.internal.vfs.FileTree;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.storage.internal.fs.Errno;
import org.recoveryworkbench.storage.internal.fs.VolumeException;

/** {@code dd}, between files, block devices, /dev/zero and /dev/null. */
final class Dd implements Model {
  private static final Pattern NUMBER = Pattern.compile("(\\d{1,12})([cwbkKmMgG]?)");
  private static final Set<String> OPERANDS =
      Set.of("if", "of", "bs", "count", "skip", "seek", "conv", "status");
  private static final Set<String> CONVERSIONS = Set.of("notrunc", "fsync", "noerror", "sync");
  private static final String ZEROS = "/dev/zero";
  private static final String NOWHERE = "/dev/null";

  private final UpdaterProcess process;
  private final FileTree files;

  Dd(UpdaterProcess process) {
    this.process = process;
    this.files = process.files();
  }

  /**
   * What is to be copied.
   *
   * @param content the first bytes; zeros follow them up to the length
   */
  private record Data(ByteSource content, long length) {}

  @Override
  public void run(List<String> arguments) throws IOException, NotModelled {
    Map<String, String> operands = operands(arguments);
    List<String> conversions = List.of(operands.getOrDefault("conv", "fsync").split(","));
    String input = operands.get("if");
    String output = operands.get("of");
    if (input == null || output == null || input.matches("/dev/u?random")) {
      throw new NotModelled("dd on random data, its standard input or its standard output");
    }
    if (!CONVERSIONS.containsAll(conversions)) {
      throw new NotModelled("conv=" + operands.get("conv"));
    }
    long blockSize = bytes(operands.getOrDefault("bs", "512"), 1);
    if (blockSize == 0) {
      throw new InputException("bs cannot be 0.");
    }
    long skip = bytes(operands.getOrDefault("skip", "0"), blockSize);
    long seek = bytes(operands.getOrDefault("seek", "0"), blockSize);
    String count = operands.get("count");
    long most = count == null ? Long.MAX_VALUE : bytes(count, blockSize);
    try (Buffers buffers = new Buffers()) {
      ByteSource content = read(input, skip, most);
      long padding = conversions.contains("sync") ? Math.floorMod(-content.size(), blockSize) : 0;
      Data data =
          new Data(
              input.equals(output) ? buffers.copyOf(content) : content,
              input.equals(ZEROS) ? most : content.size() + padding);
      write(output, seek, data, !conversions.contains("notrunc"));
    }
  }

  private static Map<String, String> operands(List<String> arguments) throws NotModelled {
    Map<String, String> operands = new HashMap<>();
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      if (parts.length < 2 || !OPERANDS.contains(parts[0])) {
        throw new NotModelled("the operand " + argument);
      }
      operands.put(parts[0], parts[1]);
    }
    return operands;
  }

  private static long bytes(String text, long unit) throws InputException {
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      throw new InputException("'%s' is not a number.".formatted(text));
    }
    long factor =
        switch (number.group(2)) {
          case "w" -> 2;
          case "b" -> 512;
          case "k", "K" -> Sizes.KIB;
          case "m", "M" -> Sizes.MIB;
          case "g", "G" -> Sizes.GIB;
          default -> 1;
        };
    try {
      return Math.multiplyExact(Math.multiplyExact(Long.parseLong(number.group(1)), factor), unit);
    } catch (ArithmeticException e) {
      throw new InputException("'%s' is too large.".formatted(text), e);
    }
  }

  private ByteSource read(String path, long skip, long most) throws IOException {
    if (path.equals(ZEROS) || path.equals(NOWHERE)) {
      return ByteSource.of(new byte[0]);
    }
    if (!files.exists(path) && process.kernel().partitionAt(path).isEmpty()) {
      throw process.storage().missing(path);
    }
    ByteSource all = process.kernel().read(path);
    long start = Math.min(skip, all.size());
    return all.slice(start, Math.min(most, all.size() - start));
  }

  private void write(String path, long position, Data data, boolean truncates) throws IOException {
    Optional<Partition> partition = process.kernel().partitionAt(path);
    if (partition.isPresent()) {
      writePartition(partition.get(), position, data);
    } else if (!path.equals(NOWHERE)) {
      writeFile(path, position, data, truncates);
    }
  }

  /** What fits is written, so zeros without a count wipe a partition, and then dd fails. */
  private void writePartition(Partition partition, long position, Data data) throws IOException {
    BlockDevice device = process.kernel().open(partition);
    long room = Math.max(0, device.size() - position);
    long copied = Math.min(room, data.content().size());
    for (long done = 0; done < copied; done += Storage.CHUNK_BYTES) {
      device.write(position + done, chunk(data.content(), done, copied));
    }
    if (Math.min(room, data.length()) > copied) {
      device.zero(position + copied, Math.min(room, data.length()) - copied);
    }
    if (data.length() > room) {
      throw new VolumeException(
          Errno.ENOSPC, partition.name(), "dd wrote up to the partition's end, and stopped there");
    }
  }

  private void writeFile(String path, long position, Data data, boolean truncates)
      throws IOException {
    if (!files.exists(path)) {
      files.write(path, new byte[0], 0644);
    } else if (truncates) {
      files.truncate(path, position);
    }
    long copied = data.content().size();
    for (long done = 0; done < copied; done += Storage.CHUNK_BYTES) {
      files.writeAt(path, position + done, ByteBuffer.wrap(chunk(data.content(), done, copied)));
    }
    for (long done = copied; done < data.length(); done += Storage.CHUNK_BYTES) {
      int length = (int) Math.min(Storage.CHUNK_BYTES, data.length() - done);
      files.writeAt(path, position + done, ByteBuffer.allocate(length));
    }
  }

  private static byte[] chunk(ByteSource content, long position, long end) throws IOException {
    return content.readBytes(position, (int) Math.min(Storage.CHUNK_BYTES, end - position));
  }
}
