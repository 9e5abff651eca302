package org.recoveryworkbench.cli.internal.commands;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.recoveryworkbench.cli.internal.Exit;
import org.recoveryworkbench.cli.internal.Subcommand;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.ota.internal.Progress;
import org.recoveryworkbench.ota.internal.inspect.Inspector;
import org.recoveryworkbench.ota.internal.inspect.PackageSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows a package's kind, signer, metadata, partitions and operations. */
@Command(
    name = "inspect",
    description = "Show a package's kind, signer, metadata, partitions and operations.")
public final class InspectCommand extends Subcommand {
  @Parameters(paramLabel = "PACKAGE", description = "The zip, or a bare payload.bin.")
  Path file = UNSET;

  @Option(names = "--json", description = "Print the summary as JSON.")
  boolean json;

  @Override
  public Exit run(Terminal terminal) throws IOException {
    PackageSummary summary = Inspector.inspect(file, Progress.NONE);
    if (json) {
      terminal.printJson(toJson(summary));
    } else {
      print(summary, terminal);
    }
    return summary.problems().isEmpty() ? Exit.SUCCESS : Exit.FAILED;
  }

  private void print(PackageSummary summary, Terminal terminal) {
    terminal.print(
        "%s: %s, %s".formatted(file, summary.kind().description(), Sizes.describe(summary.size())));
    terminal.print(summary.signing().description());
    Map<String, String> partitions = new LinkedHashMap<>();
    summary
        .partitions()
        .forEach(partition -> partitions.put(partition.name(), describe(partition)));
    printSection("Metadata", summary.metadata(), terminal);
    printSection("Partitions", partitions, terminal);
    printSection("Details", summary.details(), terminal);
    if (!summary.problems().isEmpty()) {
      terminal.print("\nProblems");
      summary.problems().forEach(problem -> terminal.print("  " + problem));
    }
  }

  private static String describe(PackageSummary.Partition partition) {
    StringJoiner operations = new StringJoiner(", ");
    partition
        .operations()
        .forEach(counted -> operations.add(counted.count() + " " + counted.type()));
    return "%9s  %-11s  %s"
        .formatted(
            Sizes.describe(partition.size()),
            partition.incremental() ? "incremental" : "full",
            operations);
  }

  private static void printSection(String title, Map<String, String> rows, Terminal terminal) {
    if (!rows.isEmpty()) {
      int width = rows.keySet().stream().mapToInt(String::length).max().orElseThrow();
      terminal.print("\n" + title);
      rows.forEach(
          (label, value) ->
              terminal.print("  " + label + " ".repeat(width - label.length() + 2) + value));
    }
  }

  private static JsonObject toJson(PackageSummary summary) {
    JsonObject result = new JsonObject();
    result.addProperty("kind", summary.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    result.addProperty("size", summary.size());
    result.addProperty(
        "signer",
        summary.signing().signer().isEmpty() ? null : summary.signing().signer().get().origin());
    result.addProperty("signature_intact", summary.signing().intact());
    JsonObject metadata = new JsonObject();
    summary.metadata().forEach(metadata::addProperty);
    result.add("metadata", metadata);
    JsonArray partitions = new JsonArray();
    summary.partitions().forEach(partition -> partitions.add(toJson(partition)));
    result.add("partitions", partitions);
    JsonArray problems = new JsonArray();
    summary.problems().forEach(problems::add);
    result.add("problems", problems);
    return result;
  }

  private static JsonObject toJson(PackageSummary.Partition partition) {
    JsonObject result = new JsonObject();
    result.addProperty("name", partition.name());
    result.addProperty("size", partition.size());
    result.addProperty("incremental", partition.incremental());
    JsonObject operations = new JsonObject();
    partition
        .operations()
        .forEach(counted -> operations.addProperty(counted.type(), counted.count()));
    result.add("operations", operations);
    return result;
  }
}
