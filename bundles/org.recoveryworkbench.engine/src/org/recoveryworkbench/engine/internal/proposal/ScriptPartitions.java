package org.recoveryworkbench.engine.internal.proposal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.engine.internal.device.PartitionSpec;
import org.recoveryworkbench.engine.internal.proposal.Sketch.Part;
import org.recoveryworkbench.ota.internal.archive.EntryNames;
import org.recoveryworkbench.ota.internal.archive.PackageContents;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.block.TransferList;
import org.recoveryworkbench.storage.internal.block.BlockDevice;
import org.recoveryworkbench.storage.internal.fs.FileSystems;

/** Finds the partitions that a script uses, and how much it writes to each. */
final class ScriptPartitions {
  /** A path can stand inside an argument, as in {@code of=PATH} or {@code EMMC:PATH:SIZE:SHA1}. */
  private static final Pattern BLOCK_DEVICE =
      Pattern.compile("/dev/block/(?!mapper/|loop|dm-)(?:[\\w.:@+-]+/){0,8}[\\w.@+-]+");

  private static final Set<String> FILE_SYSTEM_IMAGES =
      Set.of("system", "vendor", "product", "odm", "system_ext");

  private final PackageContents contents;
  private final Sketch sketch;

  private ScriptPartitions(PackageContents contents, Sketch sketch) {
    this.contents = contents;
    this.sketch = sketch;
  }

  static void find(Script script, PackageContents contents, Sketch sketch) throws IOException {
    ScriptPartitions finder = new ScriptPartitions(contents, sketch);
    List<Call> calls = new ArrayList<>();
    Trees.forEachCall(script.root(), calls::add);
    for (Call call : calls) {
      finder.visit(call);
    }
    for (Call call : calls) {
      finder.visitPaths(call);
    }
  }

  private void visit(Call call) throws IOException {
    switch (Trees.name(call)) {
      case "mount", "format" -> volume(call);
      case "package_extract_file" -> {
        if (BLOCK_DEVICE.matcher(text(call, 1)).matches()) {
          sketch.part(text(call, 1)).ifPresent(part -> image(part, text(call, 0)));
        }
      }
      case "write_raw_image" ->
          sketch.part(text(call, 1)).ifPresent(part -> image(part, text(call, 0)));
      case "block_image_update" -> blockImage(call);
      case "apply_patch", "apply_patch_check", "patch_partition" ->
          sketch.notes.add(Proposal.NEEDS_SOURCE);
      default -> {}
    }
  }

  /** Before 2.3 the first argument is {@code MTD} or a file system, and the location follows it. */
  private void volume(Call call) {
    boolean mounts = Trees.name(call).equals("mount");
    boolean oldForm = call.getArguments().size() < (mounts ? 4 : 3);
    int location = oldForm ? 1 : 2;
    String type = text(call, 0).equals("MTD") ? "yaffs2" : text(call, 0);
    Optional<Part> found = partition(call, location);
    if (found.isEmpty() || !FileSystems.canFormat(type)) {
      return;
    }
    Part part = found.get();
    part.type = part.isRaw() ? type : part.type;
    part.mounted |= mounts;
    sketch.place(part, text(call, location + (mounts ? 1 : 2)).replaceAll("/$", ""));
    if (!mounts && text(call, 3).matches("\\d{1,12}")) {
      part.hold(Long.parseLong(text(call, 3)));
    }
  }

  private void image(Part part, String entry) {
    contents.find(entry).ifPresent(image -> part.hold(image.size()));
    if (entry.matches("(.*/)?(boot|recovery)\\.img")) {
      sketch.place(part, entry.endsWith("boot.img") ? "/boot" : "/recovery");
    }
  }

  private void blockImage(Call call) throws IOException {
    Optional<Part> part = partition(call, 0);
    Optional<PackageEntry> entry = inner(call, 1, "package_extract_file").flatMap(contents::find);
    if (part.isEmpty() || entry.isEmpty() || entry.get().isGenerated()) {
      return;
    }
    TransferList list;
    try {
      list = TransferList.read(contents, entry.get());
    } catch (InputException e) {
      sketch.notes.add(
          "The size of %s is a guess. %s".formatted(part.get().name, Failures.describe(e)));
      return;
    }
    part.get()
        .hold(
            Math.min(list.targetEnd(), PartitionSpec.LARGEST_SIZE / BlockDevice.BLOCK_SIZE)
                * BlockDevice.BLOCK_SIZE);
    String image = entry.get().name().replace(EntryNames.TRANSFER_LIST_SUFFIX, "");
    if (FILE_SYSTEM_IMAGES.contains(image)) {
      part.get().type = part.get().isRaw() ? Sketch.EXT4 : part.get().type;
      sketch.place(part.get(), "/" + image);
    }
    if (list.isIncremental()) {
      sketch.notes.add(Proposal.NEEDS_SOURCE);
    }
  }

  /** Programs, vendor functions and patches name partitions too; a mount may rely on the fstab. */
  private void visitPaths(Call call) {
    List<String> arguments =
        IntStream.range(0, call.getArguments().size()).mapToObj(i -> text(call, i)).toList();
    if (Set.of("ui_print", "abort", "symlink").contains(Trees.name(call))) {
      return;
    }
    for (String argument : arguments) {
      BLOCK_DEVICE.matcher(argument).results().forEach(path -> sketch.part(path.group()));
    }
    if (Trees.name(call).equals("run_program")
        && arguments.stream().anyMatch(word -> word.matches("(.*/)?mount"))) {
      mountProgram(arguments);
    }
  }

  private void mountProgram(List<String> arguments) {
    String mountPoint = arguments.get(arguments.size() - 1);
    if (!mountPoint.matches("/\\w+")) {
      return;
    }
    arguments.stream()
        .filter(BLOCK_DEVICE.asMatchPredicate())
        .findFirst()
        .flatMap(sketch::part)
        .ifPresent(part -> sketch.place(part, mountPoint));
    sketch.supply(mountPoint, mountPoint.contains("sd") ? "vfat" : Sketch.EXT4);
    for (Part part : sketch.parts.values()) {
      if (part.mountPoint.equals(mountPoint)) {
        part.type = part.isRaw() ? Sketch.EXT4 : part.type;
        part.mounted = true;
      }
    }
  }

  private Optional<Part> partition(Call call, int index) {
    Optional<Part> mapped = inner(call, index, "map_partition").flatMap(sketch::part);
    mapped
        .filter(part -> part.group.isEmpty())
        .ifPresent(
            part ->
                sketch.makeLogical(
                    part, sketch.groups.keySet().stream().findFirst().orElse("main")));
    return mapped.or(() -> sketch.part(text(call, index)));
  }

  /** Returns the first argument of a call that is itself an argument. */
  private static Optional<String> inner(Call call, int index, String function) {
    return index < call.getArguments().size()
            && call.getArguments().get(index) instanceof Call argument
            && Trees.name(argument).equals(function)
        ? Optional.of(text(argument, 0))
        : Optional.empty();
  }

  private static String text(Call call, int index) {
    return index < call.getArguments().size()
        ? Trees.constant(call.getArguments().get(index)).orElse("")
        : "";
  }
}
