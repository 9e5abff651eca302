package org.recoveryworkbench.edify.internal.syntax;

import java.util.List;
import org.recoveryworkbench.language.internal.Fix;
import org.recoveryworkbench.language.internal.Span;

/**
 * A syntax error in plain words, marked where it was made rather than where a phone notices it.
 *
 * @param ofFile whether it lies in how the file was saved, so that the tree is surely the one meant
 */
public record SyntaxMistake(Span span, String message, List<Fix> fixes, boolean ofFile) {}
