package org.recoveryworkbench.engine.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.recoveryworkbench.edify.internal.validation.Check;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.testing.Manual;

/**
 * Each check fires on its example and keeps quiet on the near miss, and the manual shows what it
 * says.
 */
class ChecksTest {
  @TempDir Path folder;

  static List<Example> examples() {
    return Example.all();
  }

  @Test
  void everyCheckHasAnExample() {
    assertEquals(List.of(Check.values()), Example.all().stream().map(Example::check).toList());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void nearMissIsClean(Example example) throws IOException {
    assertEquals(List.of(), example.nearMiss().run(new Scene(folder)));
  }

  @Test
  void eachMistakeGivesJustItsFindingAsTheManualShows() throws IOException {
    StringBuilder page = new StringBuilder();
    for (Example example : Example.all()) {
      Scene scene = new Scene(folder);
      List<Finding> findings = example.mistake().run(scene);
      assertEquals(
          List.of(example.check().code()),
          findings.stream().map(Finding::code).toList(),
          findings::toString);
      page.append(section(example, findings.get(0)).replace(scene.folder() + "/", ""));
    }
    Manual.assertCurrent("script-checks.md", getClass(), page.toString());
  }

  private static String section(Example example, Finding finding) {
    Check check = example.check();
    return Manual.section(
        check.code(), check.title() + ". " + example.given(), example.script(), finding);
  }
}
