package org.recoveryworkbench.engine.internal.logs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.recoveryworkbench.engine.internal.logs.Diagnosis.Outcome;
import org.recoveryworkbench.engine.internal.logs.LogLine.Level;
import org.recoveryworkbench.testing.Reference;

class RecoveryLogTest {
  private static final String ABORTED =
      """
      [    0.000100] Starting recovery (pid 1) on Thu Jan  1 00:00:00 1970
      [    0.100000] E:unknown volume for path [/sdcard]
      [    0.200000] ro.build.tags=failed-keys
      [    1.000000] Finding update package...
      [    2.000000] script aborted: E3004: This package is for "a" devices; this is a "b".
      [    2.100000] E:Error in /cache/update.zip (status 7)
      [    2.200000] error: 3004
      [    2.300000] Installation aborted.
      """;

  @Test
  void theCauseIsTheAbortAndNotAnEarlierError() {
    Diagnosis diagnosis = RecoveryLog.of(ABORTED).diagnosis();

    assertEquals(Outcome.FAILED, diagnosis.outcome());
    assertEquals(5, diagnosis.cause().orElseThrow().number());
    assertEquals("The package is for another device.", diagnosis.summary());
  }

  @Test
  void linesHaveATimeAndALevel() {
    List<LogLine> lines = RecoveryLog.of(ABORTED).lines();

    assertEquals("0.100000", lines.get(1).time());
    assertEquals(
        List.of(Level.INFO, Level.ERROR, Level.PROPERTY, Level.INFO),
        lines.stream().limit(4).map(LogLine::level).toList());
  }

  @Test
  void aLaterSuccessOutweighsAnEarlierFailure() {
    String log = ABORTED + "Finding update package...\nscript succeeded: result was [t]\n";

    assertEquals(Outcome.SUCCEEDED, RecoveryLog.of(log).diagnosis().outcome());
  }

  @Test
  void aParseErrorNamesItsScriptLine() {
    RecoveryLog log =
        RecoveryLog.of(
            "line 12 col 3: syntax error, unexpected STRING\n1 parse errors\n(Status 6)\n");

    assertEquals(OptionalInt.of(12), log.diagnosis().cause().orElseThrow().scriptLine());
  }

  @Test
  void aTwrpFailureIsExplainedByItsStatus() {
    RecoveryLog log =
        RecoveryLog.of(
            "Installing zip file '/a.zip'\nUpdater process ended with ERROR: 255\nError installing zip file '/a.zip'\n");

    assertTrue(log.diagnosis().summary().contains("could not be started"));
  }

  @Test
  void lastInstallIsExplainedByItsCodes() {
    RecoveryLog log = RecoveryLog.of("/cache/a.zip\n0\ntime_total: 3\nerror: 2001\ncause: 105\n");

    assertTrue(log.diagnosis().summary().startsWith("Writing the vendor partition failed"));
    assertEquals(Optional.of("Writing failed."), log.lines().get(4).explanation());
  }

  @ParameterizedTest
  @CsvSource({"UTF-16,1", "UTF-8,1", "UTF-8,2"})
  void aLogSavedOnWindowsReadsTheSame(String charset, int returns) throws IOException {
    byte[] saved = ABORTED.replace("\n", "\r".repeat(returns) + "\n").getBytes(charset);

    assertEquals(RecoveryLog.of(ABORTED), RecoveryLog.parse(saved));
  }

  @Test
  void aVeryLongLogKeepsItsEndAndItsNumbers() {
    RecoveryLog log = RecoveryLog.of("\n".repeat(RecoveryLog.MOST_LINES) + "script aborted: x\n");

    assertEquals(RecoveryLog.MOST_LINES, log.lines().size());
    assertEquals(RecoveryLog.MOST_LINES + 1, log.diagnosis().cause().orElseThrow().number());
  }

  @ParameterizedTest
  @CsvSource({
    "failed-install-5.1.last_log, FAILED, check_downgrade_update return 6",
    "full-ota-7.1.last_log, SUCCEEDED, ''",
    "incremental-ota.last_install, SUCCEEDED, ''",
    "wipe-data-7.0.last_log, SUCCEEDED, ''",
    "menu-4.0.last_log, UNKNOWN, ''",
    "twrp-3.5.2.recovery.log, SUCCEEDED, ''"
  })
  void logsOfRealPhones(String name, Outcome outcome, String cause) throws IOException {
    Diagnosis diagnosis =
        RecoveryLog.read(Reference.corpus().resolve("logs").resolve(name)).diagnosis();

    assertEquals(outcome, diagnosis.outcome());
    assertEquals(cause, diagnosis.cause().map(LogLine::text).orElse(""));
  }
}
