package org.recoveryworkbench.language.internal;

import java.util.Optional;

/**
 * A proposal at the caret.
 *
 * @param label what the user types to get it
 * @param detail a few words shown beside the label; may be empty
 * @param replaced what the snippet replaces: from the start of the word, on the caret's line
 */
public record Completion(
    String label, String detail, Kind kind, Span replaced, Snippet snippet, Optional<Help> help) {}
