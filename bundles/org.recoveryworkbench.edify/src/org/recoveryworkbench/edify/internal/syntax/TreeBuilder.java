package org.recoveryworkbench.edify.internal.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Grammar;
import org.recoveryworkbench.edify.internal.parser.antlr.internal.InternalEdifyParser;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Conditional;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.edify.internal.tree.Group;
import org.recoveryworkbench.edify.internal.tree.Not;
import org.recoveryworkbench.edify.internal.tree.PreviousValue;
import org.recoveryworkbench.edify.internal.tree.Sequence;
import org.recoveryworkbench.edify.internal.tree.TreeFactory;

/**
 * Runs the generated parser without Xtext's node model. That model takes kilobytes a statement, too
 * much for a long script, so each node of the tree gets its two offsets instead.
 */
@NonNullByDefault({})
final class TreeBuilder extends InternalEdifyParser {
  /** A rule that the parser is in. */
  private static final class Rule {
    private final Rule caller;
    private Rule spare;
    private int start;
    private int nesting;
    private Expression created;

    Rule(Rule caller) {
      this.caller = caller;
    }
  }

  /** Unwinds the generated parser, which would otherwise try to recover. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stop() {
      super(null, null, false, false);
    }
  }

  private final Tokens tokens;
  private final ParserInput source;
  private final Map<String, String> values = new HashMap<>();
  private Rule rule = new Rule(null);

  private TreeBuilder(Tokens tokens, ParserInput source) {
    super(source, CompiledGrammar.ACCESS);
    this.tokens = tokens;
    this.source = source;
  }

  /** Returns the tree, or nothing if the grammar does not accept the tokens. */
  @NonNullByDefault
  static Optional<Expression> parse(Tokens tokens) throws ScriptLimitException {
    TreeBuilder parser = new TreeBuilder(tokens, new ParserInput(tokens));
    try {
      return Optional.of((Expression) parser.entryRuleSequence());
    } catch (Stop | RecognitionException e) {
      if (parser.rule.nesting > Script.NESTING_LIMIT) {
        int offset = parser.rule.start;
        throw ScriptLimitException.tooDeep(offset, new Lines(tokens.source()).line(offset));
      }
      return Optional.empty();
    }
  }

  @Override
  protected void enterRule() {
    if (rule.spare == null) {
      rule.spare = new Rule(rule);
    }
    rule = rule.spare;
    rule.start = source.nextStart();
    rule.nesting = rule.caller.nesting;
    rule.created = null;
  }

  @Override
  protected void leaveRule() {
    if (rule.created instanceof Sequence sequence) {
      // A final ';' is not part of the text that a failed assert quotes.
      List<Expression> statements = sequence.getStatements();
      sequence.setEnd(statements.get(statements.size() - 1).getEnd());
    } else if (rule.created != null) {
      rule.created.setEnd(Math.max(rule.start, source.consumedEnd()));
    }
    rule = rule.caller;
  }

  @Override
  protected EObject createModelElement(AbstractRule literal) {
    return create((EClass) literal.getType().getClassifier());
  }

  @Override
  protected EObject forceCreateModelElement(Action action, EObject current) {
    return create((EClass) action.getType().getClassifier());
  }

  @Override
  protected EObject forceCreateModelElementAndSet(Action action, EObject current) {
    EObject node = forceCreateModelElement(action, current);
    set(node, action.getFeature(), current, null);
    return node;
  }

  @Override
  protected EObject forceCreateModelElementAndAdd(Action action, EObject current) {
    EObject node = forceCreateModelElement(action, current);
    add(node, action.getFeature(), current, null);
    return node;
  }

  @Override
  protected void set(EObject node, String feature, Object child, String ruleName) {
    node.eSet(node.eClass().getEStructuralFeature(feature), child);
  }

  @Override
  protected void add(EObject node, String feature, Object child, String ruleName) {
    // A ';' with nothing after it changes no value, so it leaves no statement.
    if (!(node instanceof Sequence && child instanceof PreviousValue)) {
      @SuppressWarnings("unchecked")
      var children =
          (InternalEList<Object>) node.eGet(node.eClass().getEStructuralFeature(feature));
      children.addUnique(child);
    }
  }

  @Override
  protected void setWithLastConsumed(EObject node, String feature, Object token, String ruleName) {
    int index = ((Token) token).getTokenIndex();
    String text = tokens.text(index);
    String value = tokens.kind(index) == TokenKind.STRING ? Literals.unquote(text) : text;
    set(node, feature, shared(value), ruleName);
  }

  @Override
  protected void addWithLastConsumed(EObject node, String feature, Object token, String ruleName) {
    boolean equal = tokens.kind(((Token) token).getTokenIndex()) == TokenKind.EQUAL;
    add(node, feature, equal ? "==" : "!=", ruleName);
  }

  @Override
  public void recover(IntStream stream, RecognitionException error) {
    throw new Stop();
  }

  @Override
  protected Object recoverFromMismatchedToken(IntStream stream, int type, BitSet follow) {
    throw new Stop();
  }

  @Override
  protected void registerRules(Grammar grammar) {
    // Only the node model looks rules up by name.
  }

  @Override
  protected void newCompositeNode(EObject grammarElement) {
    // No node model.
  }

  @Override
  protected void newLeafNode(Token token, EObject grammarElement) {
    // No node model.
  }

  @Override
  protected void afterParserOrEnumRuleCall() {
    // No node model.
  }

  private Expression create(EClass type) {
    Expression node = (Expression) TreeFactory.eINSTANCE.create(type);
    node.setStart(rule.start);
    rule.created = node;
    boolean nests =
        node instanceof Call
            || node instanceof Group
            || node instanceof Conditional
            || node instanceof Not;
    if (nests && ++rule.nesting > Script.NESTING_LIMIT) {
      throw new Stop();
    }
    return node;
  }

  /** Scripts repeat a few names and modes thousands of times; those are held once. */
  private String shared(String value) {
    if (values.size() == 4096) {
      values.clear();
    }
    String known = values.putIfAbsent(value, value);
    return known == null ? value : known;
  }
}
