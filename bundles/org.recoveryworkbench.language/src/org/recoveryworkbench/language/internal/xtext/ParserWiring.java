package org.recoveryworkbench.language.internal.xtext;

import com.google.inject.Provider;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.antlr.AbstractAntlrParser;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.IUnorderedGroupHelper;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/**
 * Gives a generated parser what Guice would give it.
 *
 * <p>Every install parses an fstab and a script, and an injector takes longer to start than a small
 * install takes to run. A wired parser keeps nothing between calls, so threads can share it.
 */
public final class ParserWiring {
  private ParserWiring() {}

  /**
   * Returns what the constructor of a generated grammar access needs. Languages load one at a time,
   * because EMF's packages and their registry must not be initialised by two threads at once.
   */
  public static synchronized GrammarProvider grammar(String name, Provider<EPackage> model) {
    EcorePackage.eINSTANCE.eClass();
    XtextPackage.eINSTANCE.eClass();
    model.get();
    return new GrammarProvider(name, ParserWiring::grammarResources);
  }

  /** Wires {@code parser} so that each value in its tree is the source text, unconverted. */
  public static void wire(
      AbstractAntlrParser parser, IAntlrTokenFileProvider tokens, Provider<Lexer> lexers) {
    var tokenDefinitions = new AntlrTokenDefProvider();
    tokenDefinitions.setAntlrTokenFileProvider(tokens);
    var elements = new Elements();
    elements.setConverterService(new SourceText());
    parser.setTokenDefProvider(tokenDefinitions);
    parser.setElementFactory(elements);
    parser.setLexerProvider(lexers);
    parser.setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
    parser.setUnorderedGroupHelper(IUnorderedGroupHelper.Null::new);
  }

  private static XtextResourceSet grammarResources() {
    var resources = new XtextResourceSet();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
    return resources;
  }

  private static final class Elements extends DefaultEcoreElementFactory {
    @Override
    protected Object getTokenAsStringIfPossible(Object value) {
      return value instanceof Token token ? token.getText() : value;
    }
  }

  private static final class SourceText implements IValueConverterService {
    @Override
    public Object toValue(String text, String rule, INode node) {
      return text;
    }

    @Override
    public String toString(Object value, String rule) {
      return String.valueOf(value);
    }
  }
}
