package org.recoveryworkbench.fstab.internal.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.fstab.internal.syntax.Field;
import org.recoveryworkbench.fstab.internal.syntax.RowParser;
import org.recoveryworkbench.language.internal.Completion;
import org.recoveryworkbench.language.internal.Hover;
import org.recoveryworkbench.language.internal.Snippet;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.Span;
import org.recoveryworkbench.language.internal.Symbol;
import org.recoveryworkbench.testing.Reference;

/** In these texts '^' is the caret. */
class FstabEditingTest {
  private static final List<String> PIECES =
      List.of(
          " ",
          " ",
          "\t",
          "\n",
          "\r\n",
          "\r",
          "#",
          "\"",
          ",",
          "/",
          "/dev/a",
          "/data",
          "ext4",
          "auto",
          "none",
          "flags=",
          "wait",
          "\u00e9",
          "x".repeat(120));

  private final FstabSyntax syntax = new FstabSyntax();

  @Test
  void completionKnowsTheColumn() {
    assertEquals(
        List.of("/dev/x/by-name/misc"),
        labels("/dev/x/by-name/a /a ext4 ro wait\n/dev/x/by-name/mi^"));
    assertEquals(List.of("/cache"), labels("/dev/a /c^"));
    assertEquals(List.of("f2fs"), labels("/dev/a /a f^"));
    assertEquals(List.of("noatime", "noauto_da_alloc"), labels("/dev/a /a ext4 ro,noa^ wait"));
    assertEquals(List.of("block", "fs"), labels("/dev/a /a ext4 ro checkpoint=^"));
    assertEquals(List.of("length", "flags="), labels("/a ext4 /dev/a ^"));
    assertEquals(List.of("wipeduringfactoryreset"), labels("/a ext4 /dev/a flags=wipeingui;wipe^"));
    assertEquals(List.of(), labels("/dev/a /a # f^"));
  }

  @Test
  void completionLeavesOutWhatTheReleaseLacks() {
    String text = "/dev/a /a ext4 ro slot^";

    assertEquals(List.of("slotselect", "slotselect_other"), labels(text));
    assertEquals(1, complete(text, Optional.of(Release.V9)).size());
  }

  @Test
  void valuesAndTemplatesHavePlaceholders() {
    Completion flag = complete("/dev/a /a ext4 ro wait,encry^", Optional.empty()).get(0);

    assertEquals(new Span(23, 28), flag.replaced());
    assertEquals(new Snippet("encryptable=footer", List.of(new Span(12, 18))), flag.snippet());
    assertEquals(
        "/boot emmc /dev/block/by-name/boot",
        complete("ra^", Optional.of(Release.V4_1)).get(0).snippet().text());
  }

  @Test
  void hoverExplainsAFlagWithItsReleases() {
    Source source = Source.of("system /system ext4 ro wait,logical");
    Hover hover = service(Optional.empty()).hover(source, 30).orElseThrow();

    assertEquals("logical", source.text(hover.span()));
    assertTrue(hover.help().paragraphs().contains("Android 10 and later."));
  }

  @Test
  void coloursFollowTheFormatOfTheRow() {
    Source source = Source.of("# a\n/a ext4 /dev/a length=1 # b\n/dev/b /b emmc ro k=v");

    assertEquals(
        "COMMENT # a|MOUNT_POINT /a|KEYWORD ext4|PATH /dev/a|FLAG length|NUMBER 1|COMMENT # b|"
            + "PATH /dev/b|MOUNT_POINT /b|KEYWORD emmc|FLAG ro|FLAG k|STRING v",
        String.join(
            "|",
            syntax.tokens(source.text()).stream()
                .map(t -> t.style() + " " + source.text(t.span()))
                .toList()));
  }

  @Test
  void theOutlineListsVolumesAndRunsOfLinesFold() {
    Source source = Source.of("# a\n# b\n/a ext4 /dev/a\n/b emmc /dev/b\n\n/c");

    assertEquals(List.of("/a", "/b"), syntax.outline(source).stream().map(Symbol::name).toList());
    assertEquals(List.of(new Span(0, 7), new Span(8, 37)), syntax.folds(source));
  }

  @Test
  void theFormatterAlignsColumns() {
    assertEquals(
        """
        # keep   me
        /dev/a     /system  ext4  ro        wait # and   me

        /dev/long  /b       emmc  defaults  defaults
        """,
        syntax.format(
            Source.of(
                "# keep   me\n /dev/a\t/system ext4 ro wait   # and   me\n\n/dev/long /b emmc defaults defaults \n")));
  }

  @Test
  void paddingNeverMakesALineTooLongForAndroid44() {
    String longRow = "/dev/a /a ext4 ro " + "wait,".repeat(40) + "check";

    assertTrue(
        syntax
            .format(Source.of("/dev/" + "b".repeat(60) + " /b ext4 ro wait\n" + longRow))
            .endsWith("\n" + longRow));
  }

  @Test
  void formattingAnyTextIsIdempotentAndKeepsItsWords() {
    Random random = new Random(5);
    for (int i = 0; i < 1500; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(40), 0, PIECES.size()).forEach(n -> text.append(PIECES.get(n)));
      assertFormatsSafely(text.toString());
    }
  }

  @Test
  void formattingRealFilesIsIdempotentAndKeepsTheirWords() throws IOException {
    try (Stream<Path> files = Files.list(Reference.corpus().resolve("fstab"))) {
      for (Path file : files.toList()) {
        assertFormatsSafely(SavedText.decode(Files.readAllBytes(file)).text());
      }
    }
  }

  private void assertFormatsSafely(String text) {
    String formatted = syntax.format(Source.of(text));

    assertEquals(formatted, syntax.format(Source.of(formatted)), text);
    assertEquals(text.replaceAll("[ \t]", ""), formatted.replaceAll("[ \t]", ""), text);
    assertEquals(tree(text), tree(formatted), text);
    long rows =
        text.lines().filter(line -> !line.isBlank() && !line.strip().startsWith("#")).count();
    assertEquals(rows, tree(text).size(), text);
  }

  private static List<String> tree(String text) {
    return RowParser.parse(text).stream()
        .map(
            row ->
                row.line()
                    + ":"
                    + row.fields().stream().map(Field::role).toList()
                    + row.fields().stream().map(Field::text).toList()
                    + row.comment())
        .toList();
  }

  private static List<String> labels(String text) {
    return complete(text, Optional.empty()).stream().map(Completion::label).toList();
  }

  private static List<Completion> complete(String text, Optional<Release> release) {
    return service(release).complete(Source.of(text.replace("^", "")), text.indexOf('^'));
  }

  private static FstabService service(Optional<Release> release) {
    return new FstabService("recovery.fstab", release, Set.of());
  }
}
