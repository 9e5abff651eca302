package org.recoveryworkbench.edify.internal.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait;
import org.recoveryworkbench.testing.Manual;
import org.recoveryworkbench.testing.Reference;

class CatalogueTest {
  private static final Set<String> NOT_STANDARD =
      Set.of("assert_boot_version", "burnboot", "resize2fs", "system_extract_file", "ui.print");

  @Test
  void takesEveryStandardCallOfTheCorpus() throws IOException {
    List<String> rows = Files.readAllLines(Reference.corpus().resolve("functions.tsv"));
    for (String row : rows.subList(1, rows.size())) {
      String[] fields = row.split("\t");
      assertEquals(
          !NOT_STANDARD.contains(fields[0]), Catalogue.find(fields[0]).isPresent(), fields[0]);
      for (String count : fields[2].split(",")) {
        Catalogue.find(fields[0])
            .ifPresent(
                function ->
                    assertTrue(
                        function.forms().stream()
                            .anyMatch(form -> form.accepts(Integer.parseInt(count))),
                        row));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mount, V2_1, 3, true", "mount, V2_3, 3, false", "mount, V4_4, 5, false",
        "mount, V5_0, 5, true",
    "format, V2_3, 4, true", "format, V4_1, 4, false", "set_metadata, V11, 5, true",
        "set_metadata, V4_4, 4, false",
    "apply_patch, V2_1, 5, true", "apply_patch, V9, 7, false", "apply_patch, V9, 8, true"
  })
  void knowsTheFormsOfEachRelease(String name, Release release, int count, boolean accepted) {
    assertEquals(accepted, Catalogue.find(name).orElseThrow().accepts(release, count));
  }

  @Test
  void customRomsKeptTheFileFunctionsButNotSetPerm() {
    assertFalse(UpdaterProfile.stock(Release.V9).has("symlink"));
    assertTrue(UpdaterProfile.custom(Release.V9).has("symlink"));
    assertFalse(UpdaterProfile.custom(Release.V9).has("set_perm"));
    assertFalse(UpdaterProfile.custom(Release.V4_1).has("set_metadata"));
    assertFalse(UpdaterProfile.any().has("msm.boot_update"));
  }

  @Test
  void everyReleaseOfAFunctionHasAForm() {
    for (FunctionSpec function : Catalogue.all()) {
      for (Release release : Release.values()) {
        assertFalse(function.forms(release).isEmpty(), function.name() + " " + release);
      }
    }
  }

  @Test
  void theManualListsTheCatalogue() throws IOException {
    StringBuilder page = new StringBuilder();
    for (Catalogue.Topic topic : Catalogue.topics()) {
      page.append("\n## ").append(topic.title()).append('\n');
      topic.functions().forEach(function -> page.append(section(function)));
    }
    Manual.assertCurrent("functions.md", getClass(), page.toString());
  }

  private static String section(FunctionSpec function) {
    String forms =
        function.forms().stream()
            .map(
                form ->
                    "- `"
                        + form.signature(function.name())
                        + "`"
                        + (function.has(Trait.VENDOR) ? "" : ": " + form.releases())
                        + "\n")
            .collect(Collectors.joining());
    String kept =
        function.has(Trait.KEPT_BY_CUSTOM_ROMS)
            ? "- LineageOS and TWRP kept it in later releases.\n"
            : "";
    return "\n### %s\n\n%s%s\n%s\n\n**On failure.** %s\n"
        .formatted(function.name(), forms, kept, function.help(), function.failure());
  }
}
