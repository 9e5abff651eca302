package org.recoveryworkbench.storage.internal.fat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** FAT's times: a date above a time of day in steps of two seconds. Recovery's zone is UTC. */
final class DosTime {
  private static final int FIRST_YEAR = 1980;
  private static final long EARLIEST = LocalDate.of(FIRST_YEAR, 1, 1).toEpochDay() * 86400;
  private static final long LATEST = LocalDate.of(FIRST_YEAR + 128, 1, 1).toEpochDay() * 86400 - 1;

  private DosTime() {}

  static long of(long epochSeconds) {
    long clamped = Math.max(EARLIEST, Math.min(LATEST, epochSeconds));
    LocalDateTime time = LocalDateTime.ofEpochSecond(clamped, 0, ZoneOffset.UTC);
    long date = time.getYear() - FIRST_YEAR << 9 | time.getMonthValue() << 5 | time.getDayOfMonth();
    return date << 16 | time.getHour() << 11 | time.getMinute() << 5 | time.getSecond() / 2;
  }

  /** Reads any bits: a day or a month of zero is the first, and what is too large carries over. */
  static long toEpochSeconds(long packed) {
    return LocalDateTime.of(FIRST_YEAR + (int) (packed >> 25), 1, 1, 0, 0)
        .plusMonths(Math.max(0, (packed >> 21 & 15) - 1))
        .plusDays(Math.max(0, (packed >> 16 & 31) - 1))
        .plusHours(packed >> 11 & 31)
        .plusMinutes(packed >> 5 & 63)
        .plusSeconds((packed & 31) * 2)
        .toEpochSecond(ZoneOffset.UTC);
  }
}
