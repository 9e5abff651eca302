package org.recoveryworkbench.ui.internal.device;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Failures;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.cachefiles.BlockMapFile;
import org.recoveryworkbench.engine.internal.cachefiles.CachePaths;
import org.recoveryworkbench.engine.internal.cachefiles.CommandFile;
import org.recoveryworkbench.engine.internal.cachefiles.LastInstall;
import org.recoveryworkbench.engine.internal.recovery.options.Options;
import org.recoveryworkbench.storage.internal.block.ByteSource;
import org.recoveryworkbench.ui.internal.subject.Area;

/** Puts the small files of /cache/recovery into words. */
final class RecoveryFiles {
  private static final int MOST_RANGES = 200;

  private RecoveryFiles() {}

  /** Returns empty text for any other row. */
  static String decode(List<Area> areas, Node.Key key, Release release) throws IOException {
    Optional<Area> area =
        areas.stream().filter(candidate -> candidate.name().equals(key.area())).findFirst();
    String path = area.map(Area::mountPoint).orElse("") + key.path();
    if (key.kind() != Node.Kind.FILE
        || !Set.of(CachePaths.COMMAND, CachePaths.LAST_INSTALL, CachePaths.BLOCK_MAP)
            .contains(path)) {
      return "";
    }
    try {
      ByteSource content = area.orElseThrow().files().content(key.path());
      byte[] bytes = content.readBytes(0, (int) Math.min(content.size(), CachePaths.LIMIT_BYTES));
      return switch (path) {
        case CachePaths.COMMAND -> command(CommandFile.parse(bytes, release), release);
        case CachePaths.LAST_INSTALL ->
            LastInstall.parse(bytes)
                .map(RecoveryFiles::lastInstall)
                .orElse("No install was attempted.");
        default -> blockMap(BlockMapFile.parse(bytes));
      };
    } catch (InputException e) {
      return Failures.describe(e);
    }
  }

  private static String command(CommandFile file, Release release) {
    Stream<String> arguments =
        Options.parse(file.arguments(), release).arguments().stream()
            .map(argument -> argument.text() + "\n    " + argument.meaning());
    return file.arguments().isEmpty()
        ? "The file holds no argument."
        : Stream.concat(file.warnings().stream(), arguments).collect(Collectors.joining("\n"));
  }

  private static String lastInstall(LastInstall install) {
    return "The install of %s %s.\n"
            .formatted(install.path(), install.succeeded() ? "succeeded" : "failed")
        + install.details().stream()
            .map(
                detail ->
                    detail.key()
                        + ": "
                        + detail.value()
                        + detail.explanation().map("\n    "::concat).orElse(""))
            .collect(Collectors.joining("\n"));
  }

  private static String blockMap(BlockMapFile map) {
    return "A package of %s lies on %s, in %s of %d-byte blocks:\n"
            .formatted(
                Sizes.describe(map.size()),
                map.device(),
                Plural.of(map.ranges().size(), "range"),
                map.blockSize())
        + map.ranges().stream()
            .limit(MOST_RANGES)
            .map(range -> range.start() + " to " + (range.end() - 1))
            .collect(Collectors.joining(", "))
        + (map.ranges().size() > MOST_RANGES ? ", …" : "");
  }
}
