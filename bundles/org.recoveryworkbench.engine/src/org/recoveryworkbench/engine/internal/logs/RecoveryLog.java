package org.recoveryworkbench.engine.internal.logs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.recoveryworkbench.core.internal.SavedText;
import org.recoveryworkbench.engine.internal.logs.LineReader.Reading;

/** A log of stock, vendor or TWRP recovery, or a last_install file. Any text is accepted. */
public record RecoveryLog(List<LogLine> lines, Diagnosis diagnosis) {
  public static final int LIMIT_BYTES = 16 << 20;

  /** Of a longer log only the end is kept, which is where a failure shows. */
  public static final int MOST_LINES = 100_000;

  public static RecoveryLog read(Path file) throws IOException {
    return parse(SavedText.readBytes(file, LIMIT_BYTES));
  }

  public static RecoveryLog parse(byte[] bytes) {
    String text = SavedText.decode(bytes).text();
    // An old 'adb shell' turns each line feed into CR CR LF, and forums put in no-break spaces.
    return of(text.replace("\r\r\n", "\n").replace('\u00A0', ' '));
  }

  public static RecoveryLog of(String text) {
    int skipped = (int) Math.max(0, text.lines().count() - MOST_LINES);
    List<Reading> readings = new ArrayList<>();
    text.lines()
        .skip(skipped)
        .forEach(line -> readings.add(LineReader.read(skipped + readings.size() + 1, line)));
    return new RecoveryLog(readings.stream().map(Reading::line).toList(), Diagnosis.of(readings));
  }

  /** Ties each line, by its number, to the script line that wrote it; 0 leaves it as it is. */
  public RecoveryLog withScriptLines(IntUnaryOperator writers) {
    return new RecoveryLog(
        lines.stream().map(line -> line.from(writers.applyAsInt(line.number()))).toList(),
        diagnosis);
  }
}
