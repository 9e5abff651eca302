package org.recoveryworkbench.launch.internal.debug;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.jdt.annotation.Nullable;
import org.recoveryworkbench.launch.internal.stepping.Fact;

/** A row of the Variables view. Rows of one name are equal, so they stay expanded over a step. */
final class FactVariable extends RunElement implements IVariable {
  private final Fact fact;
  private final Optional<Fact> earlier;

  private FactVariable(IDebugTarget target, Fact fact, Optional<Fact> earlier) {
    super(target);
    this.fact = fact;
    this.earlier = earlier;
  }

  /** Returns the rows of some facts; those that differ from {@code earlier} count as changed. */
  static IVariable[] of(IDebugTarget target, List<Fact> facts, List<Fact> earlier) {
    Map<String, Optional<Fact>> before = new HashMap<>();
    earlier.forEach(fact -> before.put(fact.name(), Optional.of(fact)));
    return facts.stream()
        .map(
            fact ->
                new FactVariable(target, fact, before.getOrDefault(fact.name(), Optional.empty())))
        .toArray(IVariable[]::new);
  }

  @Override
  public String getName() {
    return fact.name();
  }

  @Override
  public IValue getValue() {
    return new FactValue(getDebugTarget(), fact, earlier.map(Fact::parts).orElse(List.of()));
  }

  @Override
  public String getReferenceTypeName() {
    return "";
  }

  @Override
  public boolean hasValueChanged() {
    return earlier.filter(before -> !before.equals(fact)).isPresent();
  }

  @Override
  public boolean supportsValueModification() {
    return false;
  }

  @Override
  public boolean verifyValue(String expression) {
    return false;
  }

  @Override
  public boolean verifyValue(IValue value) {
    return false;
  }

  @Override
  public void setValue(String expression) throws DebugException {
    throw unsupported("The debugger does not change a run.");
  }

  @Override
  public void setValue(IValue value) throws DebugException {
    setValue(value.getValueString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FactVariable variable
        && variable.getDebugTarget() == getDebugTarget()
        && variable.getName().equals(getName());
  }

  @Override
  public int hashCode() {
    return getName().hashCode();
  }
}
