package org.recoveryworkbench.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.editing.ScriptSyntaxTest;
import org.recoveryworkbench.edify.internal.eval.CoreFunctions;
import org.recoveryworkbench.edify.internal.eval.Evaluator;
import org.recoveryworkbench.edify.internal.eval.Observer;
import org.recoveryworkbench.edify.internal.eval.Outcome;
import org.recoveryworkbench.edify.internal.syntax.RandomScripts;
import org.recoveryworkbench.edify.internal.syntax.Script;
import org.recoveryworkbench.engine.internal.check.Checker;
import org.recoveryworkbench.engine.internal.check.FileKind;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.LanguageService;
import org.recoveryworkbench.language.internal.Source;
import org.recoveryworkbench.language.internal.TextEdit;

/** Parses, runs, checks, formats and completes a script. */
public final class EdifyFuzzTarget implements FuzzTarget {
  private static final Path NOWHERE = Path.of("/no/such/folder/updater-script");

  @Override
  public List<byte[]> seeds() {
    RandomScripts random = new RandomScripts(4);
    Stream<String> calls =
        Catalogue.all().stream()
            .map(
                function ->
                    "mount(ext4, EMMC, /dev/block/a, /system);\n"
                        + function.name()
                        + "(/system/a, mode, 0644, \"EMMC:a:1:b\") || abort();\n");
    return Stream.concat(Stream.generate(random::valid).limit(10), calls)
        .map(text -> text.getBytes(UTF_8))
        .toList();
  }

  @Override
  public void accept(byte[] input) throws IOException {
    Script script = Script.parse(input);
    Outcome outcome =
        Evaluator.run(script, Release.V10, CoreFunctions.table(log -> {}), Observer.NONE);
    assertEquals(
        script.mistakes().isEmpty(), script.parseErrors(name -> true).isEmpty(), outcome::toString);
    Source source = Source.of(script.text());
    LanguageService service = new Checker().serviceFor(NOWHERE, FileKind.SCRIPT);
    for (Finding finding : service.validate(source)) {
      source.text(finding.span());
      finding.fixes().stream()
          .filter(Fix.Edit.class::isInstance)
          .forEach(fix -> TextEdit.apply(source.text(), ((Fix.Edit) fix).edits()));
    }
    int caret = Math.floorMod(Arrays.hashCode(input), source.text().length() + 1);
    service.complete(source, caret).forEach(proposal -> source.text(proposal.replaced()));
    service.hover(source, caret).ifPresent(hover -> source.text(hover.span()));
    service.syntax().tokens(source.text()).forEach(token -> source.text(token.span()));
    service.syntax().outline(source).forEach(symbol -> source.text(symbol.span()));
    service.syntax().folds(source).forEach(source::text);
    ScriptSyntaxTest.assertFormatsFaithfully(source.text());
  }
}
