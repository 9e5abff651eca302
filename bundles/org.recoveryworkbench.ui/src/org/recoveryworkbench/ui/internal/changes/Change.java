package org.recoveryworkbench.ui.internal.changes;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.engine.internal.changes.FileChange;
import org.recoveryworkbench.engine.internal.changes.FileFacts;
import org.recoveryworkbench.engine.internal.changes.PartitionChanges;
import org.recoveryworkbench.storage.internal.fs.FileStatus;
import org.recoveryworkbench.ui.internal.parts.Icon;

/** A row of the Changes view: a partition, or one of its files. */
record Change(
    String partition,
    Optional<FileChange> file,
    String name,
    String description,
    List<Change> children) {
  private static final int MOST_RANGES = 6;

  static Change of(PartitionChanges changes) {
    List<Change> files =
        changes.files().stream()
            .map(
                file ->
                    new Change(
                        changes.name(),
                        Optional.of(file),
                        changes.devicePath(file),
                        describe(file),
                        List.of()))
            .toList();
    return new Change(
        changes.name(),
        Optional.empty(),
        changes.name(),
        changes.summary() + (files.isEmpty() ? ranges(changes) : ""),
        files);
  }

  Icon icon() {
    return file.map(
            change ->
                switch (change.type()) {
                  case ADDED -> Icon.ADDED;
                  case CHANGED -> Icon.CHANGED;
                  case REMOVED -> Icon.REMOVED;
                })
        .orElse(children.isEmpty() ? Icon.PARTITION : Icon.VOLUME);
  }

  private static String describe(FileChange file) {
    if (file.type() == FileChange.Type.CHANGED) {
      return "changed: " + String.join(", ", file.differences()).replace("->", "→");
    }
    FileFacts facts = file.facts();
    String what =
        facts
            .linkTarget()
            .map("link to "::concat)
            .orElse(
                facts.kind() == FileStatus.Kind.FILE
                    ? Sizes.describe(facts.size())
                    : facts.kindName());
    return "%s: %s, %s, %s%s"
        .formatted(
            file.type().word(),
            what,
            facts.octalMode(),
            facts.owner(),
            facts.label().map(", "::concat).orElse(""));
  }

  private static String ranges(PartitionChanges changes) {
    StringJoiner ranges =
        new StringJoiner(", ", "; blocks ", changes.written().size() > MOST_RANGES ? ", …" : "")
            .setEmptyValue("");
    changes.written().stream()
        .limit(MOST_RANGES)
        .forEach(
            range ->
                ranges.add(
                    range.start()
                        + (range.end() - range.start() == 1 ? "" : "–" + (range.end() - 1))));
    return ranges.toString();
  }
}
