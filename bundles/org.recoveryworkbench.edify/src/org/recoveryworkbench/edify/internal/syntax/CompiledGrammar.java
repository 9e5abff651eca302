package org.recoveryworkbench.edify.internal.syntax;

import org.recoveryworkbench.edify.internal.services.EdifyGrammarAccess;
import org.recoveryworkbench.edify.internal.tree.TreePackage;
import org.recoveryworkbench.language.internal.xtext.ParserWiring;

/** The grammar that the generated parser consults. It never changes, so threads share it. */
final class CompiledGrammar {
  static final EdifyGrammarAccess ACCESS =
      new EdifyGrammarAccess(
          ParserWiring.grammar(
              "org.recoveryworkbench.edify.internal.Edify", () -> TreePackage.eINSTANCE));

  private CompiledGrammar() {}
}
