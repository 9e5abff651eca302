package org.recoveryworkbench.language.internal;

/** Help about a span of the text. */
public record Hover(Span span, Help help) {}
