package org.recoveryworkbench.launch.internal.stepping;

import java.util.List;
import org.eclipse.debug.core.model.IBreakpoint;

/**
 * A run as it is held.
 *
 * @param reason why, in a few words
 * @param frames innermost first, and never empty
 */
public record Suspension(String reason, List<IBreakpoint> breakpoints, List<Frame> frames) {}
