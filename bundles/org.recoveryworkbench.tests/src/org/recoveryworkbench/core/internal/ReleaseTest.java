package org.recoveryworkbench.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReleaseTest {
  @ParameterizedTest
  @CsvSource({
    "6, 6, false",
    "6.0, 6, false",
    "6.0.1, 6, false",
    "7.1.2, 7.1, false",
    "7, 7.0, false",
    "4.2, 4.1, true",
    "2.2, 2.1, true",
    "14, 11, true",
    "1.6, 2.1, true"
  })
  void aNumberTakesItsOwnOrTheNearestEarlierProfile(String number, String profile, boolean noted)
      throws InputException {
    Release.Choice choice = Release.choose(number);

    assertEquals(profile, choice.release().toString());
    assertEquals(noted, choice.note().isPresent());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "kitkat", "7.", "-1", "99999999999"})
  void anythingElseIsRefused(String text) {
    assertThrows(InputException.class, () -> Release.choose(text));
  }
}
