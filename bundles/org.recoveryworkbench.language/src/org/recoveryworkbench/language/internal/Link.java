package org.recoveryworkbench.language.internal;

import java.nio.file.Path;

/** Where a span leads: a file or a folder of the host, and a line from 1, or 0 for none. */
public record Link(Span span, Path target, int line) {}
