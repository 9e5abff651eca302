package org.recoveryworkbench.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.recoveryworkbench.engine.internal.check.Checker;
import org.recoveryworkbench.engine.internal.check.FileKind;
import org.recoveryworkbench.language.internal.Finding;
import org.recoveryworkbench.language.internal.LanguageService;
import org.recoveryworkbench.language.internal.Source;

/**
 * Times the validation of a file-based ROM's script in a warm process, at one size and at ten times
 * that.
 */
public final class ValidationBenchmark {
  private static final int LINES = 10_000;

  private ValidationBenchmark() {}

  public static void main(String[] arguments) {
    medianMillis(LINES, 20);
    double small = medianMillis(LINES, 21);
    double large = medianMillis(10 * LINES, 7);
    System.out.printf(
        Locale.ROOT, "Validating 10,000 lines, warm: %.0f ms (target: about 300)%n", small);
    System.out.printf(
        Locale.ROOT,
        "Validating 100,000 lines: %.0f ms, %.1f times as long (target: at most 12)%n",
        large,
        large / small);
  }

  /** Returns the median time that the editor's service takes for a script of this many lines. */
  public static double medianMillis(int lines, int runs) {
    LanguageService service =
        new Checker().serviceFor(Path.of("/benchmark/updater-script"), FileKind.SCRIPT);
    String script = script(lines);
    double[] millis = new double[runs];
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      List<Finding> findings = service.validate(Source.of(script));
      millis[run] = (System.nanoTime() - start) / 1e6;
      if (!findings.isEmpty()) {
        throw new IllegalStateException("The benchmark's script is not clean: " + findings.get(0));
      }
    }
    Arrays.sort(millis);
    return millis[runs / 2];
  }

  private static String script(int lines) {
    List<String> patterns =
        List.of(
            "package_extract_file(\"system/lib/lib%1$d.so\", \"/system/lib/lib%1$d.so\") || abort(\"No lib%1$d.\");\n",
            "set_metadata(\"/system/lib/lib%1$d.so\", \"uid\", 0, \"gid\", 2000, \"mode\", 0644, \"selabel\", \"u:object_r:system_file:s0\");\n",
            "symlink(\"lib%1$d.so\", \"/system/lib/link%1$d.so\");\n",
            "if getprop(\"ro.variant\") == \"v%1$d\" then ui_print(\"Variant \" + %1$d); endif;\n");
    StringBuilder script =
        new StringBuilder(
            "mount(\"ext4\", \"EMMC\", \"/dev/block/by-name/system\", \"/system\");\n");
    for (int line = 1; line < lines; line++) {
      script.append(patterns.get(line % patterns.size()).formatted(line / patterns.size()));
    }
    return script.toString();
  }
}
