package org.recoveryworkbench.cli.internal.report;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.Locale;
import org.recoveryworkbench.engine.internal.changes.DiskChanges;
import org.recoveryworkbench.engine.internal.device.Disks;
import org.recoveryworkbench.engine.internal.run.RunResult;

/** The JSON result of a run. Its fields are a published contract: add to them, never rename. */
public final class RunJson {
  private RunJson() {}

  public static JsonObject of(RunResult result, Disks disks) throws IOException {
    JsonObject json = new JsonObject();
    json.addProperty("result", result.outcome().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    json.add("ui_print", Json.strings(result.printed()));
    json.add("warnings", Json.strings(result.warningLines()));
    json.add("assumptions", Json.strings(result.assumptionLines()));
    json.add("notes", Json.strings(result.notes()));
    json.add("error", Json.failureOrNull(result.failure()));
    json.add("boots", Json.strings(result.boots()));
    json.addProperty("writes", result.writes());
    json.add("changes", Json.array(DiskChanges.of(disks), ChangesJson::partition));
    return json;
  }
}
