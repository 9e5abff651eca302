package org.recoveryworkbench.engine.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.surroundings.DeclaredFunction;
import org.recoveryworkbench.language.internal.Completion;
import org.recoveryworkbench.language.internal.Help;
import org.recoveryworkbench.language.internal.Kind;
import org.recoveryworkbench.language.internal.LanguageService;
import org.recoveryworkbench.language.internal.Link;
import org.recoveryworkbench.language.internal.Snippet;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;

/** Completion, hover and links. A '|' in a text marks the caret. */
class AssistanceTest {
  @TempDir Path folder;
  private Scene scene;

  @BeforeEach
  void createScene() throws IOException {
    scene = new Scene(folder);
  }

  @Test
  void completesAFunctionInTheFormOfTheRelease() throws IOException {
    Completion mount = complete("a; moun|").get(0);
    assertEquals(
        "mount(\"fs_type\", \"partition_type\", \"location\", \"mount_point\")",
        mount.snippet().text());
    assertEquals(4, mount.snippet().placeholders().size());
    assertEquals(new Span(3, 7), mount.replaced());
    scene.release(Release.V2_1);
    assertEquals(
        "mount(\"type\", \"location\", \"mount_point\")",
        complete("moun|").get(0).snippet().text());
    assertEquals("mount", complete("moun|(a)").get(0).snippet().text());
  }

  @Test
  void proposesOnlyWhatTheUpdaterHasOrTheScriptDeclares() throws IOException {
    scene.release(Release.V9);
    assertEquals(
        List.of("set_progress", "set_stage", "set_up"), labels("# rwb:function set_up\nset_|"));
  }

  @Test
  void proposesNothingInACommentOrInPlainText() throws IOException {
    assertEquals(List.of(), labels("# moun|"));
    assertEquals(List.of(), labels("ui_print(\"moun|\");"));
  }

  @Test
  void proposesTheKeywordsThatFit() throws IOException {
    assertEquals(List.of("then"), labels("if a |"));
    assertEquals(List.of("else", "endif"), labels("if a then b |"));
  }

  @Test
  void completesThePackageALevelAtATime() throws IOException {
    scene.entry("system/app/a.apk", "x").entry("system/build.prop", "x").entry("sys.img", "x");
    assertEquals(List.of("sys.img", "system/"), labels("package_extract_file(\"sy|\");"));
    assertEquals(
        List.of("system/app/", "system/build.prop"), labels("package_extract_file(\"system/|"));
    assertEquals(List.of("system/app"), labels("package_extract_dir(\"system/|\""));
    assertEquals("\"sys.img\"", complete("package_extract_file(sys.|)").get(0).snippet().text());
  }

  @Test
  void completesFromTheDevice() throws IOException {
    scene.device(Release.V9);
    assertEquals(
        List.of("/dev/block/by-name/system"),
        labels("mount(ext4, EMMC, \"/dev/block/by-name/s|\""));
    assertEquals(List.of("/system", "/cache", "/data"), labels("unmount(\"|\")"));
    assertEquals("demo", complete("getprop(\"ro.prod|").get(0).detail());
    assertEquals(List.of("gid"), labels("set_metadata(/a, uid, 0, \"g|"));
  }

  @Test
  void nothingIsProposedRightBehindASemicolon() throws IOException {
    assertEquals(List.of(), labels("a();|"));
    assertEquals("abort", labels("a(); |").get(0));
  }

  @Test
  void theArgumentsOfAFunctionAreNotTiedTogether() throws IOException {
    for (Completion proposal : complete("|")) {
      if (proposal.kind() == Kind.FUNCTION) {
        Snippet call = proposal.snippet();
        assertEquals(call.placeholders().size(), call.stops().size(), call.text());
      }
    }
  }

  @Test
  void everyTemplateIsACleanScript() throws IOException {
    List<Completion> templates =
        complete("|").stream().filter(proposal -> proposal.kind() == Kind.TEMPLATE).toList();
    assertEquals(7, templates.size());
    for (Completion template : templates) {
      assertEquals(List.of(), scene.check(template.snippet().text()), template.label());
    }
  }

  @Test
  void hoverExplainsFunctionsAndValues() throws IOException {
    scene.device(Release.V4_4).entry("a", "abc");
    assertEquals("unmount(mount_point)", hover("a; unm|ount(/system);").title());
    assertEquals(
        Help.of("Mode 4755", "rwxr-xr-x, set-user-ID"), hover("set_perm(0, 0, 04|755, /a);"));
    assertEquals(Help.of("Mode 0644", "rw-r--r--"), hover("set_metadata(/a, fmode, 06|44);"));
    assertEquals(
        List.of("This device's recovery reports \"demo\"."),
        hover("getprop(ro.pro|duct.device)").paragraphs());
    assertEquals(
        List.of("An entry of the package, of 3 bytes."),
        hover("package_extract_file(|a, b)").paragraphs());
    assertEquals("/dev/block/by-name/cache", hover("unmount(/ca|che); broken (").title());
  }

  @Test
  void linksLeadToEntriesAndToTheFstab() throws IOException {
    scene.device(Release.V4_4).entry("tools/a", "abc");
    assertEquals(
        "abc",
        Files.readString(link("package_extract_file(\"too|ls/a\", b)").orElseThrow().target()));
    assertEquals(3, link("unmount(\"/da|ta\")").orElseThrow().line());
    assertEquals(3, link("package_extract_dir(tools, /da|ta/local)").orElseThrow().line());
    assertEquals(Optional.empty(), link("delete(/da|tabase)"));
    assertEquals(
        4, link("package_extract_file(a, \"/dev/block/by-name/b|oot\")").orElseThrow().line());
    assertEquals(Optional.empty(), link("package_extract_file(\"../rwb.pro|ject\", b)"));
  }

  @Test
  void aDescribedFunctionIsCheckedExplainedAndLinked() throws IOException {
    Path java = folder.resolve("Acme.java");
    var function =
        new DeclaredFunction(
            "acme.check", Help.of("acme.check(version)"), 1, 1, Optional.of(java), 12);
    LanguageService service =
        new Checker(ProjectSettings.NONE, List.of(function))
            .serviceFor(scene.write(""), FileKind.SCRIPT);
    Source source = Source.of("acme.check(1); acme.check();");
    assertEquals("error argument-count", Scene.summary(service.validate(source)));
    assertEquals(function.help(), service.hover(source, 2).orElseThrow().help());
    assertEquals(new Link(new Span(0, 10), java, 12), service.link(source, 2).orElseThrow());
  }

  private List<Completion> complete(String marked) throws IOException {
    return scene.service().complete(source(marked), marked.indexOf('|'));
  }

  private List<String> labels(String marked) throws IOException {
    return complete(marked).stream().map(Completion::label).toList();
  }

  private Help hover(String marked) throws IOException {
    return scene.service().hover(source(marked), marked.indexOf('|')).orElseThrow().help();
  }

  private Optional<Link> link(String marked) throws IOException {
    return scene.service().link(source(marked), marked.indexOf('|'));
  }

  private static Source source(String marked) {
    return Source.of(marked.replace("|", ""));
  }
}
