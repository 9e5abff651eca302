package org.recoveryworkbench.edify.internal.validation;

import java.util.Optional;
import org.recoveryworkbench.edify.internal.eval.Value;

/**
 * Where an expression leads: one situation if it is true, another if it is false.
 *
 * @param value present if it is the same on every way
 */
record Ways(Situation ifTrue, Situation ifFalse, Optional<String> value) {
  static final Ways NONE = unknown(Situation.UNREACHABLE);

  static Ways unknown(Situation situation) {
    return new Ways(situation, situation, Optional.empty());
  }

  static Ways known(Situation situation, String value) {
    return value.isEmpty()
        ? new Ways(Situation.UNREACHABLE, situation, Optional.of(value))
        : new Ways(situation, Situation.UNREACHABLE, Optional.of(value));
  }

  static Ways of(Situation situation, Optional<String> value) {
    return value.map(text -> known(situation, text)).orElseGet(() -> unknown(situation));
  }

  Situation either() {
    return ifTrue.or(ifFalse);
  }

  Situation when(boolean truth) {
    return truth ? ifTrue : ifFalse;
  }

  /** Returns only the ways on which the expression has this truth. */
  Ways only(boolean truth) {
    return truth ? new Ways(ifTrue, Situation.UNREACHABLE, value) : known(ifFalse, "");
  }

  Ways negated() {
    return new Ways(ifFalse, ifTrue, value.map(text -> Value.of(text.isEmpty()).text()));
  }

  Ways or(Ways other) {
    if (!other.isReachable() || !isReachable()) {
      return isReachable() ? this : other;
    }
    return new Ways(
        ifTrue.or(other.ifTrue),
        ifFalse.or(other.ifFalse),
        value.equals(other.value) ? value : Optional.empty());
  }

  boolean isReachable() {
    return ifTrue.reachable() || ifFalse.reachable();
  }
}
