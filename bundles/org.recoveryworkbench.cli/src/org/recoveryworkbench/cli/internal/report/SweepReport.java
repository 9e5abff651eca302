package org.recoveryworkbench.cli.internal.report;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.OptionalInt;
import org.recoveryworkbench.cli.internal.Terminal;
import org.recoveryworkbench.engine.internal.sweep.SweepResult;
import org.recoveryworkbench.engine.internal.sweep.Trial;

/** Shows the result of a sweep. */
public final class SweepReport {
  private static final int SHOWN_FAILURES = 10;

  private SweepReport() {}

  public static void print(SweepResult result, Terminal terminal) {
    List<Trial> failures = result.failures();
    for (Trial trial : failures.subList(0, Math.min(failures.size(), SHOWN_FAILURES))) {
      terminal.print("No recovery from " + trial.name());
      terminal.print("  " + trial.damage().orElseThrow().replace("\n", "\n  "));
    }
    if (failures.size() > SHOWN_FAILURES) {
      terminal.print(
          "... and %d more, which --json and --junit list."
              .formatted(failures.size() - SHOWN_FAILURES));
    }
    terminal.print(result.verdict());
    if (!failures.isEmpty()) {
      terminal.print(
          "To see one happen: rwb install --power-cut %d, then rwb boot."
              .formatted(failures.get(0).cut().number()));
    }
  }

  /** Its fields are a published contract: add to them, never rename. */
  public static JsonObject json(SweepResult result) {
    JsonObject json = new JsonObject();
    json.addProperty("points", result.trials().size());
    json.addProperty("recovered", result.recovered());
    json.add("failures", Json.array(result.failures(), SweepReport::failure));
    json.addProperty("writes", result.uncut().writes());
    json.add("assumptions", Json.strings(result.uncut().assumptionLines()));
    json.add("error", Json.failureOrNull(result.uncut().failure()));
    return json;
  }

  private static JsonObject failure(Trial trial) {
    int line = trial.cut().line();
    JsonObject json = new JsonObject();
    json.addProperty("point", trial.cut().number());
    json.add("line", Json.numberOrNull(line > 0 ? OptionalInt.of(line) : OptionalInt.empty()));
    json.addProperty("write", trial.cut().action());
    json.addProperty("state", trial.damage().orElseThrow());
    json.addProperty("aosp_fault", trial.metAospFault());
    return json;
  }
}
