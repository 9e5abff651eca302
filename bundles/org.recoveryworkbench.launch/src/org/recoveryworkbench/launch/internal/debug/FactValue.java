package org.recoveryworkbench.launch.internal.debug;

import java.util.List;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.recoveryworkbench.launch.internal.stepping.Fact;

/** The value of a variable or of a watch expression. */
final class FactValue extends RunElement implements IValue {
  private final Fact fact;
  private final List<Fact> earlierParts;

  FactValue(IDebugTarget target, Fact fact, List<Fact> earlierParts) {
    super(target);
    this.fact = fact;
    this.earlierParts = earlierParts;
  }

  @Override
  public String getValueString() {
    return fact.value();
  }

  @Override
  public String getReferenceTypeName() {
    return "";
  }

  @Override
  public boolean isAllocated() {
    return true;
  }

  @Override
  public boolean hasVariables() {
    return !fact.parts().isEmpty();
  }

  @Override
  public IVariable[] getVariables() {
    return FactVariable.of(getDebugTarget(), fact.parts(), earlierParts);
  }
}
