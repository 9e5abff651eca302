package org.recoveryworkbench.engine.internal.check;

import org.recoveryworkbench.language.internal.Finding;

/** A finding with its file. An entry of a zip is named {@code package.zip!/entry}. */
public record FileFinding(String file, Finding finding) {}
