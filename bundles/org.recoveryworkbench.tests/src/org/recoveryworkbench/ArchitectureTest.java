package org.recoveryworkbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.recoveryworkbench.core.internal.Version;
import org.recoveryworkbench.testing.Reference;

/** Holds the bundles to the arrows of docs/architecture.md, and the build's lists to each other. */
class ArchitectureTest {
  private static final String PREFIX = "org.recoveryworkbench.";
  private static final Path ROOT = Reference.repository();
  private static final String ENGINE = "core language edify fstab storage ota engine";
  private static final Pattern ARTIFACT =
      Pattern.compile("<groupId>[^<]+</groupId><artifactId>[^<]+</artifactId><version>[^<$]+<");

  @ParameterizedTest
  @CsvSource({
    "core, ''",
    "language, core",
    "edify, core language",
    "fstab, core language",
    "storage, core",
    "ota, core storage",
    "engine, core language edify fstab storage ota",
    "cli, " + ENGINE,
    "launch, " + ENGINE,
    "editors, " + ENGINE,
    "launch.ui, launch editors " + ENGINE,
    "ui, launch editors launch.ui " + ENGINE,
    "jdt, launch editors " + ENGINE,
    "starter, ''"
  })
  void aBundleUsesOnlyThoseBelowIt(String bundle, String allowed) throws IOException {
    List<String> used =
        header(bundle, "Require-Bundle").stream()
            .filter(name -> name.startsWith(PREFIX))
            .map(name -> name.substring(PREFIX.length()))
            .toList();

    assertTrue(List.of(allowed.split(" ")).containsAll(used), used::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "language", "edify", "fstab", "storage", "ota", "engine", "cli"})
  void aPlainBundleNeedsNoPlatform(String bundle) throws IOException {
    assertEquals(List.of(), required(bundle, "org\\.eclipse\\.(?!xtext|emf|lsp4j).*"));
  }

  @Test
  void launchingNeedsNoWidgetsAndOnlyTheJavaBundleNeedsJdt() throws IOException {
    assertEquals(List.of(), required("launch", ".*\\.(ui|swt|jface).*"));
    for (String bundle : List.of("launch", "editors", "launch.ui", "ui")) {
      assertEquals(List.of(), required(bundle, "org\\.eclipse\\.jdt.*"), bundle);
    }
  }

  @Test
  void onlyTheLibraryAndTheVendorApiArePublic() throws IOException {
    List<String> exported = new ArrayList<>();
    for (String bundle : (ENGINE + " cli launch editors launch.ui ui jdt").split(" ")) {
      header(bundle, "Export-Package").stream()
          .filter(name -> !name.contains(".internal"))
          .forEach(exported::add);
      assertEquals(List.of(Version.CURRENT + ".qualifier"), header(bundle, "Bundle-Version"));
    }

    assertEquals(List.of(PREFIX + "engine", PREFIX + "engine.vendor"), exported);
  }

  @Test
  void thePlainClassPathHasTheVersionsOfTheTargetPlatform() throws IOException {
    String target = Files.readString(ROOT.resolve("targetplatform/recoveryworkbench.target"));
    List<String> library =
        ARTIFACT
            .matcher(Files.readString(ROOT.resolve("releng/library/pom.xml")))
            .results()
            .map(found -> found.group())
            .toList();

    assertFalse(library.isEmpty());
    assertEquals(
        List.of(), library.stream().filter(artifact -> !target.contains(artifact)).toList());
  }

  private static List<String> required(String bundle, String pattern) throws IOException {
    return header(bundle, "Require-Bundle").stream().filter(name -> name.matches(pattern)).toList();
  }

  /** Returns the names in a header of a manifest, without their attributes. */
  private static List<String> header(String bundle, String name) throws IOException {
    try (InputStream in =
        Files.newInputStream(
            ROOT.resolve("bundles/" + PREFIX + bundle + "/META-INF/MANIFEST.MF"))) {
      String value = new Manifest(in).getMainAttributes().getValue(name);
      return value == null
          ? List.of()
          : Arrays.stream(value.replaceAll("\"[^\"]*\"", "").split(","))
              .map(clause -> clause.split(";")[0].strip())
              .toList();
    }
  }
}
