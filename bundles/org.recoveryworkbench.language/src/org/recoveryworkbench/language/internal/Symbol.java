package org.recoveryworkbench.language.internal;

import java.util.List;

/** An item of the outline. Its span holds those of its children; its name is not blank. */
public record Symbol(String name, String detail, Kind kind, Span span, List<Symbol> children) {}
