package org.recoveryworkbench.edify.internal.eval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.testing.Reference;

/** Runs the edify texts whose outcomes come from AOSP's own parser and evaluator. */
class VectorsTest {
  @TestFactory
  List<DynamicTest> vectors() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String line : Files.readAllLines(Reference.fixtures().resolve("edify/vectors.jsonl"))) {
      JsonObject vector = JsonParser.parseString(line).getAsJsonObject();
      tests.add(DynamicTest.dynamicTest(vector.get("id").getAsString(), () -> check(vector)));
    }
    return tests;
  }

  private static void check(JsonObject vector) throws IOException {
    Script script = Script.parse(vector.get("script").getAsString().getBytes(UTF_8));
    JsonObject older = vector.has("older") ? vector.getAsJsonObject("older") : new JsonObject();
    for (Release release : List.of(Release.V10, Release.V9, Release.V7_1, Release.V4_4)) {
      JsonObject expected =
          older.has(release.toString()) ? older.getAsJsonObject(release.toString()) : vector;
      String text = expected.get(expected.has("value") ? "value" : "message").getAsString();
      Outcome outcome =
          Evaluator.run(script, release, CoreFunctions.table(log -> {}), Observer.NONE);
      assertEquals(
          expected.get("outcome").getAsString() + ": " + text,
          describe(outcome),
          release + ": " + script.text());
    }
  }

  private static String describe(Outcome outcome) {
    if (outcome instanceof Outcome.Finished finished) {
      return "value: " + finished.value();
    } else if (outcome instanceof Outcome.Aborted aborted) {
      return "abort: " + aborted.message();
    }
    return "syntax-error: " + ((Outcome.Refused) outcome).errors().get(0);
  }
}
