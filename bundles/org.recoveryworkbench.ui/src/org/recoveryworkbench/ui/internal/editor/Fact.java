package org.recoveryworkbench.ui.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Plural;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.archive.PackageEntry;
import org.recoveryworkbench.ota.internal.inspect.PackageSummary;
import org.recoveryworkbench.ui.internal.parts.Icon;

/** A row of the package editor. */
record Fact(Icon icon, String name, String value, List<Fact> children) {
  static final String ENTRIES = "Entries";

  /** Returns the sections that have something to say. */
  static List<Fact> sections(PackageSummary summary) {
    PackageSummary.Signing signing = summary.signing();
    Fact signature =
        new Fact(
            signing.intact() ? Icon.SUCCESS : Icon.WARNING,
            "Signature",
            signing.intact() ? "intact" : signing.description(),
            signing.signer().stream()
                .map(key -> leaf(Icon.PROPERTY, "Signer", key.toString()))
                .toList());
    return Stream.concat(
            Stream.of(signature),
            Stream.of(
                    section(
                        "Problems",
                        summary.problems().stream()
                            .map(problem -> leaf(Icon.ERROR, "Problem", problem))),
                    section("Partitions", summary.partitions().stream().map(Fact::partition)),
                    section("Metadata", pairs(summary.metadata())),
                    section("Details", pairs(summary.details())),
                    section(
                        ENTRIES,
                        summary.entries().stream()
                            .filter(entry -> entry.kind() != PackageEntry.Kind.DIRECTORY)
                            .map(Fact::entry)))
                .filter(section -> !section.children().isEmpty()))
        .toList();
  }

  private static Fact section(String name, Stream<Fact> rows) {
    List<Fact> children = rows.toList();
    return new Fact(
        Icon.FOLDER,
        name,
        name.equals(ENTRIES) ? Plural.of(children.size(), "file") : "",
        children);
  }

  private static Fact partition(PackageSummary.Partition partition) {
    List<Fact> operations =
        partition.operations().stream()
            .map(
                step ->
                    leaf(
                        Icon.PROPERTY,
                        step.type(),
                        Plural.of(step.count(), "operation") + ", " + Sizes.describe(step.bytes())))
            .toList();
    return new Fact(
        Icon.PARTITION,
        partition.name(),
        "%s, %s: %s"
            .formatted(
                Sizes.describe(partition.size()),
                partition.incremental() ? "incremental" : "full",
                operations.stream().map(Fact::name).collect(Collectors.joining(", "))),
        operations);
  }

  private static Fact entry(PackageEntry entry) {
    return leaf(
        entry.kind() == PackageEntry.Kind.LINK ? Icon.LINK : Icon.FILE,
        entry.name(),
        Sizes.describe(entry.size()) + (entry.stored() ? ", stored" : ""));
  }

  private static Stream<Fact> pairs(Map<String, String> values) {
    return values.entrySet().stream()
        .map(pair -> leaf(Icon.PROPERTY, pair.getKey(), pair.getValue()));
  }

  private static Fact leaf(Icon icon, String name, String value) {
    return new Fact(icon, name, value, List.of());
  }
}
